package squats.hardware.cosim;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.lang3.StringUtils;
import squats.error.ToolException;
import squats.hardware.rtl.RtlFiles;
import squats.hardware.tools.Child;
import squats.model.design.ModuleName;
import squats.util.Parallel;

/** Runs benches on the RTL in a directory. The same seed repeats a run clock for clock. */
public record Cosim(Path directory, Simulator simulator, long seed) {
  /** Runs them side by side. The verdict is the first one's, unless only another fails. */
  public Verdict run(List<Bench> benches) {
    List<Verdict> verdicts = Parallel.all(benches, bench -> run(bench, Optional.empty()));
    Map<String, Long> others = new LinkedHashMap<>();
    for (int n = 1; n < benches.size(); n++) {
      String module = benches.get(n).harness().unit().name();
      others.put(
          module.contains(ModuleName.JOINT)
              ? StringUtils.substringAfter(module, ModuleName.JOINT)
              : "top",
          verdicts.get(n).beats());
    }
    return verdicts.stream()
        .filter(verdict -> !verdict.passed())
        .findFirst()
        .orElse(verdicts.get(0))
        .with(others);
  }

  /**
   * Runs a fresh copy of the verdict's bench, and keeps the clocks around its failure, or else the
   * first ones, as a VCD file.
   */
  public void trace(List<Bench> benches, Verdict verdict, Path file) {
    Bench failed =
        benches.stream()
            .filter(bench -> bench.harness().unit().name().equals(verdict.module()))
            .findFirst()
            .orElseThrow();
    run(failed, Optional.of(Simulator.Waveform.of(verdict, file)));
  }

  /** Returns once the reports hold a failure or are all in. */
  private Verdict run(Bench bench, Optional<Simulator.Waveform> waveform) {
    Scoreboard<?> scoreboard = bench.scoreboard();
    RtlFiles rtl = RtlFiles.read(bench.harness().unit(), directory);
    try (Pipes pipes =
        new Pipes(
            simulator.start(rtl, bench.harness(), seed, waveform),
            scoreboard,
            waveform.isEmpty())) {
      boolean played = true;
      try {
        Driver driver = new Driver(pipes, bench);
        bench.script().accept(driver);
        driver.drain();
      } catch (Pipes.Stopped e) {
        played = false;
      }
      int status = pipes.finish();
      if (waveform.isEmpty()
          && !scoreboard.failed()
          && !(played && status == 0 && scoreboard.settled())) {
        throw new ToolException(
            "the simulation ended early, with status "
                + status
                + "\n"
                + Child.tail(scoreboard.chatter()));
      }
    }
    return scoreboard.verdict(rtl.unit().name(), simulator.version());
  }
}
