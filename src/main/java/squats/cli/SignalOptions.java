package squats.cli;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import squats.error.InputException;
import squats.io.recording.Purpose;
import squats.io.recording.Signal;
import squats.io.recording.TextOptions;
import squats.io.safe.Input;
import squats.io.text.Radix;

/** How to read a recording. */
final class SignalOptions {
  @Option(
      names = "--column",
      paramLabel = "C",
      description =
          "The column, by name or 1-based position; col:N forces the position, and 3-6 is a range of positions.")
  List<String> columns = new ArrayList<>();

  @Option(
      names = "--separator",
      paramLabel = "S",
      description = "Text: tab, semicolon, comma or space. Default: found from the file.")
  TextOptions.@Nullable Separator separator;

  @Option(
      names = "--decimal",
      paramLabel = "MARK",
      description = "Text: point or comma. Default: found from the file.")
  TextOptions.@Nullable Mark decimal;

  @Option(
      names = "--radix",
      paramLabel = "R",
      description = "Text: hex, decimal, octal or binary, where the file does not say.")
  @Nullable Radix radix;

  @Option(
      names = "--skip",
      paramLabel = "N",
      description = "The lines before the samples; with --raw, the bytes.")
  @Nullable Integer skip;

  @Option(
      names = "--raw",
      paramLabel = "TYPE",
      description = "Bare binary samples, such as uint8, int16le or float32be.")
  @Nullable String raw;

  @Option(
      names = "--channels",
      paramLabel = "N",
      description = "With --raw: interleaved channels. Default: 1.")
  @Nullable Integer channels;

  /**
   * Exactly this many columns. What the reader passes over is said once, so that nothing is skipped
   * in silence.
   */
  Signal open(Terminal terminal, Input input, int count) {
    Set<String> said = new HashSet<>();
    return whole(input, Purpose.SIGNAL)
        .select(columns, count)
        .noting(
            note -> {
              if (said.add(note)) {
                terminal.say("note: " + input.name() + ": passed over " + note);
              }
            });
  }

  /** The columns that were named, or else all. */
  Signal open(Input input, Purpose purpose) {
    return whole(input, purpose).select(columns);
  }

  private Signal whole(Input input, Purpose purpose) {
    if (skip != null && skip < 0) {
      throw new InputException("--skip", "must be 0 or more, not " + skip);
    }
    if (raw == null) {
      if (channels != null) {
        throw new InputException(
            "--channels", "goes with --raw; other files say how many they have");
      }
      return Signal.open(input, new TextOptions(separator, decimal, radix, skip), purpose);
    }
    if (separator != null || decimal != null || radix != null) {
      throw new InputException(
          "--raw", "does not go with --separator, --decimal or --radix, which describe text");
    }
    return Signal.raw(input, raw, channels == null ? 1 : channels, skip == null ? 0 : skip);
  }
}
