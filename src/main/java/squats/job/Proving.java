package squats.job;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import squats.devices.base.Hardware;
import squats.hardware.prove.Proof;
import squats.hardware.prove.Prover;
import squats.hardware.rtl.RtlFiles;
import squats.hardware.rtl.Unit;
import squats.hardware.tools.Tool;
import squats.io.safe.OutputDirectory;
import squats.io.safe.Scratch;
import squats.util.Json;
import squats.util.Names;
import squats.util.Outcome;
import squats.util.Parallel;
import squats.util.Progress;

/** Runs all proofs of a design, on all cores. */
public final class Proving {
  private Proving() {}

  /**
   * Tries each for so long.
   *
   * @param files where the RTL is; by default it is generated anew
   * @param directory where a failed proof leaves its waveform
   */
  public static Outcome run(
      Hardware hardware, Optional<Path> files, Duration limit, Path directory, Progress progress) {
    List<Proof> proofs = hardware.proofs();
    Unit all = hardware.rtl().whole();
    List<Prover.Result> results;
    try (Scratch scratch = Scratch.create()) {
      Prover prover =
          new Prover(
              files
                  .map(given -> RtlFiles.read(all, given))
                  .orElseGet(() -> RtlFiles.generate(all, scratch)),
              limit);
      AtomicInteger begun = new AtomicInteger();
      results =
          Parallel.all(
              proofs,
              proof -> {
                progress.update("proving", begun.getAndIncrement(), proofs.size());
                return prover.prove(proof);
              });
    }
    boolean proved = results.stream().allMatch(result -> result.outcome() == Prover.Reach.PROVED);
    String tools = Tool.YOSYS.version() + ", " + Tool.Z3.version();
    List<String> lines = new ArrayList<>(hardware.unproved());
    results.forEach(result -> lines.add(result.sentence()));
    keepWaveforms(results, directory)
        .forEach(name -> lines.add("waveform: " + directory.resolve(name)));
    lines.add((proved ? "proved with " : "not proved with ") + tools);
    return new Outcome(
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
                            "counterexample-" + result.proof().name() + ".vcd", text)));
    if (!files.isEmpty()) {
      try (OutputDirectory out = new OutputDirectory(directory, "prove")) {
        files.forEach(out::write);
        out.commit();
      }
    }
    return files.keySet();
  }
}
