package squats.hardware.cosim;

import java.util.Optional;
import java.util.function.Consumer;
import squats.error.ToolException;
import squats.hardware.rtl.RtlFiles;
import squats.hardware.tools.Child;

/** One run of a testbench: a script goes in, and the reports are judged as they come. */
record Playback(
    Simulator simulator,
    RtlFiles rtl,
    Harness harness,
    long seed,
    Optional<Simulator.Waveform> waveform) {
  /** Returns once the reports hold a failure or are all in. */
  void run(Reports<?> reports, Consumer<Pipes> script) {
    try (Pipes pipes =
        new Pipes(simulator.start(rtl, harness, seed, waveform), reports, waveform.isEmpty())) {
      boolean played = true;
      try {
        script.accept(pipes);
      } catch (Pipes.Stopped e) {
        played = false;
      }
      int status = pipes.finish();
      if (waveform.isEmpty()
          && !reports.failed()
          && !(played && status == 0 && reports.settled())) {
        throw new ToolException(
            "the simulation ended early, with status "
                + status
                + "\n"
                + Child.tail(reports.chatter()));
      }
    }
  }
}
