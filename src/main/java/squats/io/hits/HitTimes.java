package squats.io.hits;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import squats.error.InputException;
import squats.util.Names;

/** Turns a hit list's times into clocks, row by row, and judges whether they look like times. */
final class HitTimes {
  /** Rows may be out of order by one part in so many of a counter's range. */
  private static final int DISORDER = 8;

  private static final int CONVINCING_ROWS = 8;

  /** Falls are counted by their exponent and their first three bits. */
  private static final int DROPPED_BITS = 49;

  /** A time within this share of a clock from an edge is near it. */
  private static final double NEAR = 0.1;

  private final ClockPeriod period;
  private final Optional<BigDecimal> wrap;
  private final NavigableMap<Long, Long> falls = new TreeMap<>();
  private final DoubleSummaryStatistics times = new DoubleSummaryStatistics();
  private final LongSummaryStatistics clocks = new LongSummaryStatistics();
  private BigDecimal lastExact = BigDecimal.ZERO;
  private double lastTime;
  private double phase;
  private long lastClock;
  private int lastChannel;
  private long turns;
  private long timeChanges;
  private long clockChanges;
  private long channelChanges;
  private long justEarly;
  private boolean betweenEdges;
  private boolean channelFalls;
  private boolean fallsWithinChannel;
  private boolean fractions;
  private boolean blurred;

  /** {@code wrap} is the range of the counter that gave the times, if the user states one. */
  HitTimes(ClockPeriod period, Optional<BigDecimal> wrap) {
    this.period = period;
    this.wrap = wrap;
  }

  /**
   * The next row's clock.
   *
   * @param value the time, rounded
   * @throws ArithmeticException if that does not fit a long
   */
  long clockOf(String time, double value, int channel) {
    long clock =
        wrap.isEmpty() ? period.clockOf(time) : period.clockOf(time, lost(time, wrap.get()));
    double unwrapped =
        turns == 0 ? value : value + (double) turns * wrap.orElseThrow().doubleValue();
    phase = period.phase(unwrapped, clock);
    justEarly += phase > 1 - NEAR ? 1 : 0;
    betweenEdges |= !(phase < NEAR || phase > 1 - NEAR);
    if (times.getCount() > 0) {
      timeChanges += unwrapped != lastTime ? 1 : 0;
      clockChanges += clock != lastClock ? 1 : 0;
      channelChanges += channel != lastChannel ? 1 : 0;
      channelFalls |= channel < lastChannel;
      if (unwrapped < lastTime) {
        falls.merge(size(lastTime - unwrapped), 1L, Long::sum);
        fallsWithinChannel |= channel == lastChannel;
      }
    }
    fractions |= value != Math.rint(value);
    blurred = blurred || period.blurs(time);
    times.accept(value);
    clocks.accept(clock);
    lastTime = unwrapped;
    lastClock = clock;
    lastChannel = channel;
    return clock;
  }

  /** How much of its clock had passed in that row; NaN if the time is too coarse to tell. */
  double phase() {
    return phase;
  }

  /** What was done to the times, for the note on how the list was read. */
  String describe() {
    return "a clock of "
        + period
        + wrap.map(
                range ->
                    Names.format(", and %,d wrap(s) at %s undone", turns, range.toPlainString()))
            .orElse("");
  }

  /**
   * After the last row: refuses times that cannot be meant so, and gives what is doubtful.
   *
   * @param counter whether the column's name is that of a counter which wraps
   */
  List<String> judge(String name, boolean counter) {
    double span = times.getMax() - times.getMin();
    String range = "from " + Names.number(times.getMin()) + " to " + Names.number(times.getMax());
    if (wrap.isPresent() && span >= wrap.get().doubleValue()) {
      throw new InputException(
          name,
          "the times run "
              + range
              + ", so they do not wrap at "
              + wrap.get().toPlainString()
              + "; --wrap takes the counter's whole range, such as 1024 for 10 bits");
    }
    List<String> doubts = new ArrayList<>();
    double busyAtMost =
        Math.min((double) clockChanges, (double) clocks.getMax() - (double) clocks.getMin()) + 1;
    String askForClock =
        "give --clock, the clock's period in the unit of the times, as in --clock 2.5e-8 for 40 MHz and seconds";
    if (fractions && !period.stated()) {
      if (2 * busyAtMost <= (double) timeChanges + 1) {
        throw new InputException(
            name,
            "the times have fractions and run "
                + range
                + ", so most hits would share a clock of 1; "
                + askForClock);
      }
      doubts.add("the times have fractions, which a clock of 1 drops; " + askForClock);
    } else if (timeChanges >= CONVINCING_ROWS && clockChanges == 0) {
      doubts.add(
          "the times run "
              + range
              + ", so all hits are in one clock of "
              + period
              + "; "
              + askForClock);
    }
    if (blurred) {
      doubts.add(
          "the times are 32-bit floats, too coarse for a clock of "
              + period
              + ", so hits may be in the wrong clock; save them as 64-bit floats or as whole ticks");
    } else if (fractions && justEarly > 0 && !betweenEdges && clockChanges >= CONVINCING_ROWS) {
      doubts.add(
          Names.format(
              "all times lie near the edges of a clock of %s, but %,d fall short of theirs by more than their last digit, and so are a clock early. Give --clock exactly, as a fraction; or if the times were once 32-bit floats or were summed up, save round(time / period) in their place",
              period, justEarly));
    }
    if (wrap.isPresent() && wraps(span, false)) {
      doubts.add(
          Names.format(
              "the times run %s and still fall back %,d time(s), which a wrap at %s does not undo, so hits that were far apart share clocks. Give --wrap with the counter's own range%s",
              range, fallsPast(span / 2), wrap.get().toPlainString(), guess()));
    } else if (wrap.isEmpty() && wraps(span, counter)) {
      doubts.add(
          Names.format(
              "the times run %s and fall back %,d time(s), as those of a counter that wraps or of joined runs do, so hits that were far apart share clocks. Give --wrap with the counter's range%s, or name another column with --hits",
              range, fallsPast(counter ? 0 : span / 2), guess()));
    }
    return doubts;
  }

  /** What the counter has lost by this row. */
  private BigDecimal lost(String time, BigDecimal range) {
    BigDecimal exact = ClockPeriod.exact(time);
    double step =
        times.getCount() == 0
            ? 0
            : exact.subtract(lastExact).doubleValue() / range.doubleValue() * DISORDER;
    turns += step < -1 ? 1 : step >= DISORDER - 1 ? -1 : 0;
    lastExact = exact;
    return range.multiply(BigDecimal.valueOf(turns));
  }

  /**
   * Shuffled rows fall by all amounts, and a list of one channel after another only between them.
   */
  private boolean wraps(double span, boolean counter) {
    long rows = times.getCount();
    long far = fallsPast(span / 2);
    long middling = fallsPast(span / DISORDER) - far;
    boolean byChannel =
        !fallsWithinChannel
            && (!channelFalls || (2 * channelChanges < rows && channelChanges <= 2 * fallsPast(0)));
    return !byChannel
        && (counter
            ? !falls.isEmpty()
            : far > 2 * middling && rows >= Math.max(CONVINCING_ROWS, 3 * (far + 1)));
  }

  private long fallsPast(double amount) {
    return falls.tailMap(size(amount)).values().stream().mapToLong(Long::longValue).sum();
  }

  private String guess() {
    long range = Long.highestOneBit((long) times.getMax()) << 1;
    return fractions || times.getMin() < 0 || times.getMax() < 0.9 * (double) range
        ? ""
        : ", perhaps --wrap " + range;
  }

  private static long size(double fall) {
    return Double.doubleToLongBits(fall) >> DROPPED_BITS;
  }
}
