package squats.cli;

import picocli.CommandLine;
import squats.io.recording.Purpose;
import squats.io.recording.Signal;
import squats.io.safe.Input;

/** Opens a recording as the commands do, for tests that need every sample. */
public final class SignalFlags {
  private SignalFlags() {}

  public static Signal open(Input input, String... flags) {
    SignalOptions options = new SignalOptions();
    new CommandLine(options).setCaseInsensitiveEnumValuesAllowed(true).parseArgs(flags);
    return options.open(input, Purpose.SIGNAL);
  }
}
