package squats.devices.array;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import squats.model.array.ArrayModel;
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
  private long keptHits;
  private long crowdedHits;
  private long hits;
  private int halvings;

  /** A clock stays for as many halvings as its luck. */
  private record Crowd(int[] channels, int luck) {}

  public MultiHitClocks(long mostHits) {
    this.mostHits = mostHits;
  }

  /** Adds a clock's hits that are not masked. */
  public void add(int[] channels) {
    hits += channels.length;
    int luck = Long.numberOfTrailingZeros(random.next());
    crowdedHits += channels.length > 1 ? channels.length : 0;
    if (channels.length > 1 && luck >= halvings) {
      kept.add(new Crowd(channels, luck));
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
   * The share of all hits that a wiring makes certain, which must make a lone hit so. It stops with
   * a lower figure than {@code least} as soon as that cannot be reached.
   */
  public double certainShare(ArrayModel model, double least) {
    HitDecoder decoder = new HitDecoder(model);
    int guaranteed = model.map().guaranteed();
    double weight = (double) crowdedHits / (double) Math.max(1, keptHits);
    long lost = 0;
    double share = 1;
    for (int n = 0; n < kept.size() && share >= least; n++) {
      int[] channels = kept.get(n).channels();
      if (channels.length > guaranteed) {
        lost += channels.length - decoder.decode(model.encode(channels)).certainCount();
        share = ((double) hits - weight * (double) lost) / (double) hits;
      }
    }
    return share;
  }

  /** Puts the largest crowds first, which rule out a poor wiring soonest. */
  void sort() {
    kept.sort(Comparator.comparingInt((Crowd crowd) -> crowd.channels().length).reversed());
  }
}
