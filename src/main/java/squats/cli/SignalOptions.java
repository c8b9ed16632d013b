package squats.cli;

import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;
import squats.files.Input;
import squats.signal.Signal;

/** How to read a recording. */
final class SignalOptions {
  @Option(
      names = "--column",
      paramLabel = "C",
      description = "The column, by name or 1-based position; col:N forces the position.")
  List<String> columns = new ArrayList<>();

  /** Exactly this many columns. */
  Signal open(Input input, int count) {
    return Signal.open(input).select(columns, count);
  }
}
