package squats.cli;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import squats.error.InputException;
import squats.io.recording.Purpose;
import squats.io.recording.RawOptions;
import squats.io.recording.ReadOptions;
import squats.io.recording.Signal;
import squats.io.recording.TextOptions;
import squats.io.recording.TimeOptions;
import squats.io.safe.Input;
import squats.io.text.Radix;
import squats.util.Ranges;

/** How to read a recording. */
final class SignalOptions {
  /** The help of the argument that names the recording. */
  static final String RECORDING =
      "The recording: text, WAV, NumPy, MATLAB, HDF5, VCD or raw binary, also packed by gzip or zip. Give - for standard input.";

  @Option(
      names = "--column",
      paramLabel = "C",
      description =
          "The column, array or signal to read, by name or by position from 1. col:N is always a position, and 3-6 a range of them.")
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
      description =
          "Binary samples of this type, such as uint8, int16le or float32be. For columns of different types, list them with commas.")
  @Nullable String raw;

  @Option(
      names = "--channels",
      paramLabel = "N",
      description = "With --raw: interleaved channels. Default: 1.")
  @Nullable Integer channels;

  @Option(
      names = "--record-header",
      paramLabel = "BYTES",
      description = "With --raw: the samples come in records, each after a header of this size.")
  @Nullable Integer recordHeader;

  @Option(
      names = "--record-samples",
      paramLabel = "N",
      description =
          "With --record-header: the samples of a channel in each record. Default: each header starts with its record's length in bytes.")
  @Nullable Integer recordSamples;

  @Option(
      names = "--records-from",
      paramLabel = "N",
      description =
          "Each row of the table or array is one record, whose samples start in column N. The records are joined into one signal.")
  @Nullable Integer recordsFrom;

  @Option(
      names = "--member",
      paramLabel = "NAME",
      description =
          "Read only this file of a zip archive, or this variable or group of a MATLAB or HDF5 file.")
  @Nullable String member;

  @Option(
      names = "--resample",
      paramLabel = "STEP",
      description =
          "For uneven times: take a sample at each such step, in the unit of the file's time. A row's value holds until the next row.")
  @Nullable Double resample;

  @Option(
      names = "--interpolate",
      description = "With --resample: join the rows by straight lines instead.")
  boolean interpolate;

  @Option(
      names = "--ignore-time",
      description = "Take one sample from each row, even if the times are uneven.")
  boolean ignoreTime;

  @Option(
      names = "--sample-on",
      paramLabel = "CLOCK",
      description =
          "VCD: take a sample at each rising edge of this signal. Default: the only clock.")
  @Nullable String sampleOn;

  @Option(names = "--signed", description = "VCD: buses are in two's complement.")
  boolean signed;

  @Option(
      names = "--sample-rate",
      paramLabel = "HZ",
      description =
          "The samples in a second, where the file does not say. Reports then give time in seconds.")
  @Nullable Double sampleRate;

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
    atLeast("--skip", skip, 0);
    atLeast("--record-header", recordHeader, 0);
    atLeast("--record-samples", recordSamples, 1);
    atLeast("--records-from", recordsFrom, 1);
    positive("--resample", resample);
    positive("--sample-rate", sampleRate);
    refuse(
        "--channels",
        channels != null && raw == null,
        "goes with --raw; other files say how many they have");
    refuse(
        "--record-header",
        recordHeader != null && raw == null,
        "goes with --raw, which gives the samples' type");
    refuse(
        "--record-samples",
        recordSamples != null && recordHeader == null,
        "goes with --record-header");
    refuse(
        "--raw",
        raw != null
            && (separator != null || decimal != null || radix != null || recordsFrom != null),
        "does not go with --separator, --decimal, --radix or --records-from, which describe other files");
    refuse("--interpolate", interpolate && resample == null, "goes with --resample");
    refuse(
        "--ignore-time", ignoreTime && resample != null, "does not go with --resample; choose one");
    refuse("--records-from", recordsFrom != null && purpose.list(), "does not go with a hit list");
    return Signal.open(
        input,
        new ReadOptions(
            purpose,
            new TextOptions(separator, decimal, radix, skip),
            new TimeOptions(resample, interpolate, ignoreTime, sampleOn, sampleRate),
            raw == null
                ? null
                : new RawOptions(
                    raw, channels == null ? 1 : channels, skip, recordHeader, recordSamples),
            member,
            recordsFrom,
            signed));
  }

  private static void atLeast(String option, @Nullable Integer value, int least) {
    Ranges.within(option, value == null ? least : value, least, Integer.MAX_VALUE);
  }

  private static void positive(String option, @Nullable Double value) {
    refuse(
        option,
        value != null && !(value > 0 && Double.isFinite(value)),
        "must be above 0, not " + value);
  }

  private static void refuse(String option, boolean wrong, String cause) {
    if (wrong) {
      throw new InputException(option, cause);
    }
  }
}
