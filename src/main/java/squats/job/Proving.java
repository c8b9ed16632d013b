package squats.job;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import squats.hardware.prove.Proof;
import squats.hardware.prove.Prover;
import squats.hardware.rtl.RtlFiles;
import squats.hardware.tools.Tool;
import squats.io.safe.OutputDirectory;
import squats.util.Json;
import squats.util.Names;
import squats.util.Parallel;
import squats.util.Progress;

/** Runs all proofs of a design, on all cores. */
public final class Proving {
  private Proving() {}

  /** A failed proof leaves its waveform in the directory. */
  public static Outcome run(
      List<Proof> proofs, RtlFiles rtl, Duration limit, Path directory, Progress progress) {
    List<Prover.Result> results = new ArrayList<>();
    try (Parallel<Prover.Result> parallel =
        new Parallel<>(
            Parallel.cores(),
            result -> {
              results.add(result);
              progress.update("proving", results.size(), proofs.size());
            })) {
      Prover prover = new Prover(rtl, limit);
      progress.update("proving", 0, proofs.size());
      proofs.forEach(proof -> parallel.submit(() -> prover.prove(proof)));
      parallel.finish();
    }
    boolean proved = results.stream().allMatch(result -> result.outcome() == Prover.Reach.PROVED);
    String tools = Tool.YOSYS.version() + ", " + Tool.Z3.version();
    List<String> lines = new ArrayList<>(results.stream().map(Prover.Result::sentence).toList());
    keepWaveforms(results, directory)
        .forEach(name -> lines.add("waveform: " + directory.resolve(name)));
    lines.add((proved ? "proved with " : "not proved with ") + tools);
    return new Checked(
        proved,
        String.join("\n", lines),
        new Json()
            .put("proved", proved)
            .put("tools", tools)
            .put("proofs", results.stream().map(Proving::json).toList()));
  }

  private static Json json(Prover.Result result) {
    return new Json()
        .put("subject", result.proof().subject())
        .put("outcome", Names.of(result.outcome()))
        .put("properties", result.properties())
        .put("names", result.names());
  }

  private static Set<String> keepWaveforms(List<Prover.Result> results, Path directory) {
    Map<String, String> files = new TreeMap<>();
    results.forEach(
        result ->
            result
                .waveform()
                .ifPresent(
                    text ->
                        files.putIfAbsent(
                            "counterexample-" + result.proof().part() + ".vcd", text)));
    if (!files.isEmpty()) {
      try (OutputDirectory out = new OutputDirectory(directory, "prove")) {
        files.forEach(out::write);
        out.commit();
      }
    }
    return files.keySet();
  }
}
