package squats.hardware.cosim;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import squats.hardware.rtl.Core;
import squats.hardware.rtl.RtlFiles;
import squats.model.encode.Model;

/**
 * Runs a script of stimulus through a simulator and the model. The same seed repeats a run clock
 * for clock.
 */
public record Cosim(Model model, RtlFiles rtl, Simulator simulator, long seed, boolean neverWait) {
  /** Wider designs simulate more slowly, and get less of the optional stimulus. */
  private static final int BITS_AT_FULL_SPEED = 600;

  /** Sources wait only where the design may ask them to. */
  public Cosim(Model model, RtlFiles rtl, Simulator simulator, long seed) {
    this(model, rtl, simulator, seed, false);
  }

  /** Whether the sources go on whatever {@code s_axis_tready} says. */
  public boolean sourcesRunFree() {
    return neverWait || model.design().onChips() || model.design().rtl().fifoDepth() > 0;
  }

  /** Resets the core, plays the script, and waits for the last beat. */
  public Verdict run(Consumer<Stimulus> script) {
    return run(script, Optional.empty());
  }

  /**
   * Plays a script again, and keeps the clocks around its failure, or else the first ones, as a VCD
   * file.
   */
  public void trace(Consumer<Stimulus> script, Verdict verdict, Path file) {
    run(script, Optional.of(Simulator.Waveform.of(verdict, file)));
  }

  private Verdict run(Consumer<Stimulus> script, Optional<Simulator.Waveform> waveform) {
    Core core = new Core(model.design());
    Scoreboard scoreboard = new Scoreboard(model);
    long budget =
        simulator.clockBudget() / (1 + (long) model.bits() * core.sensors() / BITS_AT_FULL_SPEED);
    List<Stimulus> played = new ArrayList<>();
    new Playback(simulator, rtl, Harness.of(core, neverWait), seed, waveform)
        .run(
            scoreboard,
            pipes -> {
              Driver driver =
                  new Driver(model, pipes, scoreboard, neverWait && !core.output().buffered());
              played.add(new Stimulus(driver, model.design(), seed, budget));
              driver.reset(2, register -> {});
              script.accept(played.get(0));
              driver.drain();
            });
    return scoreboard.verdict(
        simulator.version(), played.get(0).wordsAlone(), model.codebook().shape().size());
  }
}
