package squats.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import squats.base.Names;
import squats.base.Parallel;
import squats.encoder.Model;
import squats.files.OutputDirectory;
import squats.files.Scratch;
import squats.prove.Proof;
import squats.prove.Prover;
import squats.rtl.RtlFiles;
import squats.tools.Tool;

@Command(
    name = "prove",
    description =
        "Prove the RTL's properties for all inputs and stalls, by induction with Yosys and z3.",
    footer = "  squats prove design.toml")
final class ProveCommand extends DesignCommand {
  @Mixin RtlOption source;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "DIR",
      description = "Where a failed proof leaves its waveform (default: the current directory).")
  Path directory = Path.of(".");

  @Mixin TimeoutOption timeout;

  @Option(names = "--json", description = "Print the results as JSON on standard output.")
  boolean json;

  @Override
  public Integer call() {
    Model model = model();
    List<Prover.Result> results = new ArrayList<>();
    try (Scratch scratch = Scratch.create();
        Parallel<Prover.Result> parallel =
            new Parallel<>(
                Parallel.cores(),
                result -> {
                  results.add(result);
                  terminal().say(result.sentence());
                })) {
      RtlFiles rtl = source.files(model, scratch);
      Prover prover = new Prover(rtl, timeout.limit());
      terminal().update("proving", 0, 0);
      Proof.of(rtl.core()).forEach(proof -> parallel.submit(() -> prover.prove(proof)));
      parallel.finish();
    }
    keepWaveforms(results);
    boolean proved = results.stream().allMatch(result -> result.outcome() == Prover.Outcome.PROVED);
    String tools = Tool.YOSYS.version() + ", " + Tool.Z3.version();
    terminal().say((proved ? "proved with " : "not proved with ") + tools);
    if (json) {
      terminal()
          .json(
              new Json()
                  .put("proved", proved)
                  .put("tools", tools)
                  .put(
                      "proofs",
                      results.stream()
                          .map(
                              result ->
                                  new Json()
                                      .put("subject", result.proof().subject())
                                      .put("outcome", Names.of(result.outcome()))
                                      .put("properties", result.properties())
                                      .put("names", result.names()))
                          .toList()));
    }
    return proved ? Main.DONE : Main.CHECK_FAILED;
  }

  private void keepWaveforms(List<Prover.Result> results) {
    Map<String, String> files = new TreeMap<>();
    results.forEach(
        result ->
            result
                .waveform()
                .ifPresent(
                    text ->
                        files.putIfAbsent(
                            "counterexample-" + result.proof().part() + ".vcd", text)));
    if (files.isEmpty()) {
      return;
    }
    try (OutputDirectory out = new OutputDirectory(directory, "prove")) {
      files.forEach(out::write);
      out.commit();
    }
    files.keySet().forEach(name -> terminal().say("waveform: " + directory.resolve(name)));
  }
}
