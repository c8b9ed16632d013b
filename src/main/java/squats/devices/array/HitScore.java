package squats.devices.array;

import java.util.Arrays;
import squats.io.hits.HitList;
import squats.model.array.ArrayModel;
import squats.model.array.HitDecoder;
import squats.model.array.Hits;
import squats.model.decode.Status;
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

  /** A wiring's score on a whole recording. */
  public static HitScore of(ArrayModel model, HitList recording) {
    HitScore score = new HitScore();
    HitDecoder decoder = new HitDecoder(model);
    recording.forEach(
        (clock, channels) -> {
          int[] live = model.live(channels);
          if (live.length > 0) {
            score.add(live, decoder.decode(model.encode(live)));
          }
        });
    return score;
  }

  /** Adds a clock; its true hits are rising, and not masked. */
  public void add(int[] truth, Hits decoded) {
    statuses.add(decoded.status());
    hits += truth.length;
    int listed = 0;
    for (int n = 0; n < decoded.channels().length; n++) {
      boolean real = Arrays.binarySearch(truth, decoded.channels()[n]) >= 0;
      listed += real ? 1 : 0;
      if (decoded.certain()[n]) {
        certain += real ? 1 : 0;
        falseHits += real ? 0 : 1;
      } else {
        possible += real ? 1 : 0;
        ghosts += real ? 0 : 1;
      }
    }
    missed += decoded.status() == Status.GAVE_UP ? 0 : truth.length - listed;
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

  /** The true hits that are not listed because their clock was given up. */
  public long givenUp() {
    return hits - certain - possible - missed;
  }

  /** The channels that are listed as certain and were not hit. It must be 0. */
  public long falseHits() {
    return falseHits;
  }

  /** The true hits that are left out of a clock that was not given up. It must be 0. */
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
