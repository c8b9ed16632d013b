package squats.stages;

import squats.model.design.EventCodes;
import squats.model.design.Marks;
import squats.model.design.Measures;
import squats.model.stage.Stage;

/**
 * Adds to each peak the measures of its share of a run: the samples in a row that are past the
 * threshold on one side. Two peaks split a run after the first of its lowest samples between them.
 *
 * <p>Every sample rewrites the record of the run's latest peak, and a peak takes along what its
 * record holds when it leaves.
 */
final class PulseMeter implements Stage.Step {
  private final PeakFinder finder;
  private final int window;
  private final EventCodes codes;
  private final Measures measures;
  private final long[] records;
  private boolean[] rails = new boolean[0];
  private int place;
  private int peak;
  private int waiting;

  /** Of the last sample: 1 or -1 in a run, and else 0. */
  private int side;

  private boolean hasPeak;
  private int lowest;
  private Share all = Share.NONE;
  private Share upToDip = Share.NONE;
  private Share sinceDip = Share.NONE;

  private record Share(long area, long width, int flags) {
    static final Share NONE = new Share(0, 0, 0);

    Share plus(int size, boolean rail) {
      return new Share(area + size, width + 1, flags | (rail ? Measures.Flag.SATURATED.bit() : 0));
    }

    Share with(Measures.Flag flag) {
      return new Share(area, width, flags | flag.bit());
    }
  }

  /** The window is one sample longer than the finder's. */
  PulseMeter(PeakFinder finder, int window, EventCodes codes, Measures measures) {
    this.finder = finder;
    this.window = window;
    this.codes = codes;
    this.measures = measures;
    records = new long[2 * Integer.highestOneBit(window)];
    waiting = codes.zero();
  }

  @Override
  public void converted(long[] block, int count) {
    rails = rails.length < count ? new boolean[count] : rails;
    for (int i = 0; i < count; i++) {
      rails[i] = atAnEnd(block[i]);
    }
  }

  @Override
  public void push(long[] block, int count, int threshold) {
    int dip = finder.dip(threshold);
    for (int i = 0; i < count; i++) {
      int code = (int) block[i];
      int size = Math.abs(code - codes.zero());
      boolean rose = finder.rising();
      int leaving = waiting;
      waiting = finder.push(code);
      int now = size > dip && codes.contains(code) ? Integer.signum(code - codes.zero()) : 0;
      if (now != 0 || side != 0) {
        follow(now, size, rails[i] || atAnEnd(code), rose);
      }
      block[i] =
          leaving == codes.zero()
              ? leaving
              : Marks.measured(leaving, records[(place - window) & (records.length - 1)]);
      place++;
    }
  }

  private void follow(int now, int size, boolean rail, boolean rose) {
    boolean continues = now == side;
    boolean splits = continues && hasPeak && finder.atExtreme() && !rose;
    if (hasPeak) {
      Share share =
          splits
              ? upToDip.with(Measures.Flag.PILED_UP)
              : continues ? all.with(Measures.Flag.TRUNCATED) : all;
      records[peak & (records.length - 1)] =
          measures.pack(share.area(), share.width(), share.flags());
    }
    all =
        (splits ? sinceDip.with(Measures.Flag.PILED_UP) : continues ? all : Share.NONE)
            .plus(size, rail);
    sinceDip = sinceDip.plus(size, rail);
    if (finder.atExtreme()) {
      peak = place;
      lowest = Integer.MAX_VALUE;
    } else if (size < lowest) {
      lowest = size;
      upToDip = all;
      sinceDip = Share.NONE;
    }
    hasPeak = now != 0 && (finder.atExtreme() || (continues && hasPeak));
    side = now;
  }

  private boolean atAnEnd(long code) {
    return code == 0 || code == codes.top();
  }
}
