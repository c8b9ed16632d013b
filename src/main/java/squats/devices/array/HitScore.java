package squats.devices.array;

import java.util.Arrays;
import squats.model.array.Hits;
import squats.model.decode.StatusCounts;
import squats.util.Names;

/** Counts how an array's decoded clocks compare with the true hits. */
public final class HitScore {
  private final StatusCounts statuses = new StatusCounts();
  private long hits;
  private long certain;
  private long possible;
  private long ghosts;
  private long falseHits;
  private long missed;

  /** What became of a true hit, from worst to best. */
  enum Fate {
    MISSED,
    EXCUSED,
    LISTED,
    CERTAIN
  }

  /** Adds a clock; its true hits are rising, and neither masked nor stuck. */
  public void add(int[] truth, Hits decoded) {
    statuses.add(decoded.status());
    for (int n = 0; n < decoded.channels().length; n++) {
      row(decoded.certain()[n], Arrays.binarySearch(truth, decoded.channels()[n]) >= 0);
    }
    for (int channel : truth) {
      int place = Arrays.binarySearch(decoded.channels(), channel);
      if (place < 0) {
        hit(decoded.complete() ? Fate.MISSED : Fate.EXCUSED);
      } else {
        hit(decoded.certain()[place] ? Fate.CERTAIN : Fate.LISTED);
      }
    }
  }

  void row(boolean sure, boolean real) {
    falseHits += sure && !real ? 1 : 0;
    ghosts += !sure && !real ? 1 : 0;
  }

  void hit(Fate fate) {
    hits++;
    certain += fate == Fate.CERTAIN ? 1 : 0;
    possible += fate == Fate.LISTED ? 1 : 0;
    missed += fate == Fate.MISSED ? 1 : 0;
  }

  public void add(HitScore other) {
    statuses.add(other.statuses);
    hits += other.hits;
    certain += other.certain;
    possible += other.possible;
    ghosts += other.ghosts;
    falseHits += other.falseHits;
    missed += other.missed;
  }

  public StatusCounts statuses() {
    return statuses;
  }

  public long hits() {
    return hits;
  }

  /** The true hits that are listed as certain. */
  public long certain() {
    return certain;
  }

  /** Of all true hits; 1 if there are none. */
  public double certainShare() {
    return hits == 0 ? 1 : (double) certain / (double) hits;
  }

  /** The true hits that are listed as possible. */
  public long possible() {
    return possible;
  }

  /** The channels that are listed as possible and were not hit. */
  public long ghosts() {
    return ghosts;
  }

  /** The true hits that are not listed, in a clock whose status says that some may not be. */
  public long givenUp() {
    return hits - certain - possible - missed;
  }

  /** The channels that are listed as certain and were not hit. It must be 0. */
  public long falseHits() {
    return falseHits;
  }

  /** The true hits that are left out of any other clock. It must be 0. */
  public long missed() {
    return missed;
  }

  public boolean keepsItsPromises() {
    return falseHits == 0 && missed == 0;
  }

  /** A share as a percentage, rounded down so that only all is 100. */
  public static String percent(double share) {
    return Names.format("%.2f%%", Math.floor(10_000 * share + 1e-9) / 100);
  }
}
