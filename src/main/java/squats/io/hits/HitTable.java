package squats.io.hits;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import squats.error.InputException;
import squats.io.recording.Signal;
import squats.model.array.ArraySize;
import squats.util.Names;
import squats.util.Progress;

/**
 * A hit list: a table with a row for each hit.
 *
 * @param columns time and channel, or time, x and y
 * @param wrap the range of the counter that gave the times, if it wraps
 * @param countFrom the number that the file gives the first channel, column and row
 */
public record HitTable(Signal columns, ClockPeriod period, Optional<BigDecimal> wrap, int countFrom)
    implements HitInput {
  /** With the named columns, or else those that the headings point to. */
  public static HitTable of(Signal table, List<String> named, ClockPeriod period, int countFrom) {
    return new HitTable(HitColumns.select(table, named), period, Optional.empty(), countFrom);
  }

  /** The same, with times from a counter of this range. */
  public HitTable wrapping(Optional<BigDecimal> range) {
    return new HitTable(columns, period, range, countFrom);
  }

  @Override
  public ArraySize extent() {
    int[] most = {1, 1};
    columns.rows(
        (time, values) -> {
          for (int axis = 1; axis < values.length; axis++) {
            most[axis - 1] =
                (int)
                    Math.max(
                        most[axis - 1],
                        Math.min(ArraySize.MAX_CHANNELS + 1, values[axis] - countFrom + 1));
          }
          return (long) most[0] * most[1] > ArraySize.MAX_CHANNELS
              ? Names.format(
                  "this hit makes the array larger than the limit of %,d channel(s); does --hits name the right columns?",
                  ArraySize.MAX_CHANNELS)
              : null;
        });
    return new ArraySize(most[0], most[1]);
  }

  @Override
  public HitList read(ArraySize size, Progress progress) {
    return HitList.filled(
        columns.name(),
        hits -> {
          HitTimes times = new HitTimes(period, wrap);
          hits.period(period.length());
          List<String> passedOver =
              columns.rows((time, values) -> take(time, values, size, times, hits, progress));
          hits.notes()
              .add(
                  Names.format("read %,d row(s) of ", hits.rows())
                      + columns.listing()
                      + (columns.columns().size() == 2
                          ? " as time and channel"
                          : " as time, x and y")
                      + ", counted from "
                      + countFrom
                      + ", with "
                      + times.describe());
          passedOver.stream()
              // The line of headings is no news.
              .filter(note -> !note.startsWith("1 line before"))
              .forEach(note -> hits.notes().add("passed over " + note));
          if (hits.rows() == 0) {
            throw new InputException(columns.name(), "holds no hits");
          }
          hits.warnings()
              .addAll(times.judge(columns.name(), HitColumns.wraps(columns.columns().get(0))));
        });
  }

  private @Nullable String take(
      String time,
      double[] values,
      ArraySize size,
      HitTimes times,
      HitList hits,
      Progress progress) {
    boolean placed = values.length == 3;
    double x = values[1] - countFrom;
    double y = placed ? values[2] - countFrom : 0;
    int across = placed ? size.columns() : size.channels();
    if (!within(x, across)) {
      return fault(
          placed ? "x" : "channel",
          x,
          across,
          placed && within(x, size.rows()) && within(y, across),
          size);
    }
    if (!within(y, size.rows())) {
      return fault("y", y, size.rows(), within(y, across) && within(x, size.rows()), size);
    }
    try {
      int channel = (int) (y * size.columns() + x);
      long clock = times.clockOf(time, values[0], channel);
      hits.add(clock, times.phase(), channel);
    } catch (ArithmeticException | NumberFormatException e) {
      return "the time "
          + Names.quote(time)
          + " is past 2^63 clocks of "
          + period
          + ", or is no number; give a longer --clock";
    }
    if (hits.rows() % (1 << 16) == 0) {
      progress.update("reading hits", hits.rows(), 0);
    }
    return null;
  }

  private static boolean within(double value, int count) {
    return value >= 0 && value < count && value == Math.rint(value);
  }

  private String fault(String what, double value, int count, boolean fitsSwapped, ArraySize size) {
    String cause;
    if (value != Math.rint(value)) {
      cause = "it is no whole number, so --hits may name the wrong column";
    } else if (value == count && countFrom == 0) {
      cause = "if the file counts from 1, give --count-from 1";
    } else if (value == -1 && countFrom == 1) {
      cause = "the file seems to count from 0, so leave out --count-from";
    } else if (fitsSwapped) {
      cause = "x and y may be swapped; --hits takes the time, then the column, then the row";
    } else {
      cause = "the array has " + size + ", so check its size, and the columns in --hits";
    }
    return Names.format(
        "%s is %s, and must be from %d to %d; %s",
        what, Names.number(value + countFrom), countFrom, count - 1 + countFrom, cause);
  }
}
