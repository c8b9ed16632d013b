package squats.hardware.cosim;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import squats.error.ToolException;
import squats.hardware.rtl.RtlFiles;
import squats.hardware.tools.Child;
import squats.model.encode.Model;

/**
 * Runs a script of stimulus through a simulator and the model. The same seed repeats a run clock
 * for clock.
 */
public record Cosim(Model model, RtlFiles rtl, Simulator simulator, long seed) {
  /** Wider designs simulate more slowly, and get less of the optional stimulus. */
  private static final int BITS_AT_FULL_SPEED = 600;

  private static final long CLOCKS_BEFORE_FAILURE = 2000;
  private static final long CLOCKS_AFTER_FAILURE = 20;
  private static final long CLOCKS_WITHOUT_FAILURE = 20_000;

  /** Resets the core, plays the script, and waits for the last beat. */
  public Verdict run(Consumer<Stimulus> script) {
    return run(script, Optional.empty());
  }

  /**
   * Plays a script again, and keeps the clocks around its failure, or else the first ones, as a VCD
   * file.
   */
  public void trace(Consumer<Stimulus> script, Verdict verdict, Path file) {
    long first = verdict.passed() ? 0 : Math.max(0, verdict.clocks() - CLOCKS_BEFORE_FAILURE);
    long last = verdict.passed() ? CLOCKS_WITHOUT_FAILURE : verdict.clocks() + CLOCKS_AFTER_FAILURE;
    run(script, Optional.of(new Simulator.Waveform(first, last, file)));
  }

  private Verdict run(Consumer<Stimulus> script, Optional<Simulator.Waveform> waveform) {
    Scoreboard scoreboard = new Scoreboard(model);
    try (Pipes pipes =
        new Pipes(simulator.start(rtl, seed, waveform), scoreboard, waveform.isEmpty())) {
      Driver driver = new Driver(model, pipes, scoreboard);
      Stimulus stimulus =
          new Stimulus(
              driver,
              model.design(),
              seed,
              simulator.clockBudget()
                  / (1 + (long) model.bits() * rtl.core().sensors() / BITS_AT_FULL_SPEED));
      boolean played = play(script, stimulus);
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
      return scoreboard.verdict(simulator.version(), stimulus.wordsAlone());
    }
  }

  private static boolean play(Consumer<Stimulus> script, Stimulus stimulus) {
    try {
      stimulus.driver().reset(2, register -> {});
      script.accept(stimulus);
      stimulus.driver().drain();
      return true;
    } catch (Pipes.Stopped e) {
      return false;
    }
  }
}
