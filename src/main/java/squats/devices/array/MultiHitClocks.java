package squats.devices.array;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import squats.model.array.ArrayModel;
import squats.model.array.BrokenWires;
import squats.model.array.HitDecoder;
import squats.util.SplitMix64;

/**
 * The clocks of a recording that have several hits, for trying many wirings. Past a number of hits,
 * it keeps a random half of the clocks, then a quarter, and so on.
 */
public final class MultiHitClocks {
  private final long mostHits;
  private final SplitMix64 random = new SplitMix64(1);
  private final List<Crowd> kept = new ArrayList<>();
  private final long[] hits = new long[PartLosses.PARTS];
  private long keptHits;
  private long crowdedHits;
  private int halvings;

  /** A clock stays for as many halvings as its luck. */
  private record Crowd(int[] channels, int luck, int part) {}

  public MultiHitClocks(long mostHits) {
    this.mostHits = mostHits;
  }

  /** Adds a clock's hits that are not masked, in this part of the recording. */
  public void add(int[] channels, int part) {
    hits[part] += channels.length;
    int luck = Long.numberOfTrailingZeros(random.next());
    crowdedHits += channels.length > 1 ? channels.length : 0;
    if (channels.length > 1 && luck >= halvings) {
      kept.add(new Crowd(channels, luck, part));
      keptHits += channels.length;
    }
    while (keptHits > mostHits
        && kept.stream().filter(crowd -> crowd.luck() > halvings).limit(2).count() > 1) {
      halvings++;
      kept.removeIf(crowd -> crowd.luck() < halvings);
      keptHits = kept.stream().mapToLong(crowd -> crowd.channels().length).sum();
    }
  }

  /** Whether no clock was left out. */
  public boolean whole() {
    return halvings == 0;
  }

  /**
   * What a wiring loses, which must make a lone hit certain. It stops as soon as its share is below
   * {@code least}.
   */
  PartLosses losses(ArrayModel model, BrokenWires broken, double least) {
    HitDecoder decoder = new HitDecoder(model);
    int guaranteed = model.guaranteed();
    double weight = (double) crowdedHits / (double) Math.max(1, keptHits);
    PartLosses losses = new PartLosses(hits, new double[PartLosses.PARTS]);
    for (int n = 0; n < kept.size(); n++) {
      Crowd crowd = kept.get(n);
      int lost =
          crowd.channels().length <= guaranteed
              ? 0
              : crowd.channels().length
                  - decoder.decode(broken.apply(model.encode(crowd.channels()))).certainCount();
      losses.lost()[crowd.part()] += weight * lost;
      if (lost > 0 && losses.whole() < least) {
        break;
      }
    }
    return losses;
  }

  /** Puts the largest crowds first, which rule out a poor wiring soonest. */
  void sort() {
    kept.sort(Comparator.comparingInt((Crowd crowd) -> crowd.channels().length).reversed());
  }
}
