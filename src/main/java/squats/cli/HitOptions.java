package squats.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import squats.devices.base.Recording;
import squats.error.InputException;
import squats.io.hits.ClockPeriod;
import squats.io.hits.DenseHits;
import squats.io.hits.HitInput;
import squats.io.hits.HitList;
import squats.io.hits.HitTable;
import squats.io.recording.Purpose;
import squats.io.recording.Signal;
import squats.io.safe.Input;
import squats.model.array.ArraySize;
import squats.util.Ranges;

/** How to read a recording as an array's hits. */
final class HitOptions {
  @Option(
      names = "--hits",
      paramLabel = "COLUMN",
      split = ",",
      description =
          "For an array: the hit list's columns, as TIME,CHANNEL or TIME,X,Y. Default: found by their names.")
  List<String> columns = new ArrayList<>();

  @Option(
      names = "--clock",
      paramLabel = "P",
      description =
          "For an array: the clock's period, in the unit of the time column or in samples (default 1). It may be a fraction, such as 1/30000.")
  @Nullable String clock;

  @Option(
      names = "--duration",
      paramLabel = "COLUMN",
      description =
          "For an array with held hits: the hit list's column that says how long each lasts.")
  @Nullable String duration;

  @Option(
      names = "--duration-unit",
      paramLabel = "U",
      description = "That column's unit, in the unit of the time column (default 1).")
  @Nullable String durationUnit;

  @Option(
      names = "--wrap",
      paramLabel = "RANGE",
      description =
          "For an array: the hit list's times come from a counter that starts again at this value, such as 1024. Undo that.")
  @Nullable String wrap;

  @Option(
      names = "--count-from",
      paramLabel = "N",
      description = "For an array: 1 if the hit list counts channels from 1 (default 0).")
  int countFrom;

  @Option(
      names = "--threshold",
      paramLabel = "X",
      description =
          "A sample that is further than this from the baseline is an event or a hit. For an array, give it only if the recording has a column for each channel.")
  @Nullable Double threshold;

  @Option(
      names = "--baseline",
      paramLabel = "X",
      description =
          "The level at which the signal rests. Default: its median; for an array, each channel's own.")
  @Nullable Double baseline;

  /** The file as the hits of so many channels, or with 0 of any number; it is not yet read. */
  HitInput open(Input input, SignalOptions table, int channels) {
    ClockPeriod period = clock == null ? ClockPeriod.ONE : ClockPeriod.parse("--clock", clock);
    if (durationUnit != null && duration == null) {
      throw new InputException("--duration-unit", "needs --duration, which names the column");
    }
    if (threshold == null) {
      if (baseline != null || !table.columns.isEmpty()) {
        throw new InputException(
            baseline != null ? "--baseline" : "--column",
            "is for a recording with a column for each channel, which needs --threshold; a hit list's columns are named by --hits");
      }
      HitTable hits =
          HitTable.of(
                  table.open(input, Purpose.LIST),
                  columns,
                  period,
                  (int) Ranges.within("--count-from", countFrom, 0, 1))
              .wrapping(
                  Optional.ofNullable(wrap)
                      .map(
                          range ->
                              ClockPeriod.positive(
                                  "--wrap",
                                  range,
                                  "a number in the unit of the time column, such as 1024")));
      return duration == null
          ? hits
          : hits.lasting(
              duration,
              durationUnit == null
                  ? 1
                  : ClockPeriod.parse("--duration-unit", durationUnit).length());
    }
    if (!columns.isEmpty() || countFrom != 0 || wrap != null || duration != null) {
      throw new InputException(
          "--threshold",
          "is for a recording with a column for each channel, and does not go with --hits, --duration, --wrap or --count-from");
    }
    if (!(threshold >= 0 && Double.isFinite(threshold))
        || (baseline != null && !Double.isFinite(baseline))) {
      throw new InputException("--threshold", "must be at least 0, and it and --baseline finite");
    }
    Signal signal = table.open(input, new Purpose(false, channels));
    if (table.columns.isEmpty()) {
      DenseHits.checkNumbering(signal, channels);
    }
    return new DenseHits(
        signal,
        threshold,
        baseline == null ? OptionalDouble.empty() : OptionalDouble.of(baseline),
        period);
  }

  /** Reads the hits, and says how. */
  static HitList read(Terminal terminal, HitInput file, ArraySize size) {
    HitList hits = file.read(size, terminal.progress());
    hits.notes().forEach(note -> terminal.say("note: " + hits.name() + ": " + note));
    hits.warnings().forEach(doubt -> terminal.say("warning: " + hits.name() + ": " + doubt));
    return hits;
  }

  /** The file as samples or as hits, whichever a device asks for. */
  Recording recording(Terminal terminal, Input input, SignalOptions table) {
    return new Recording(
        count -> table.open(terminal, input, count),
        size -> read(terminal, open(input, table, size.channels()), size));
  }
}
