package squats.devices.array;

import java.util.Arrays;
import java.util.stream.IntStream;
import squats.io.hits.HitList;
import squats.model.array.ArrayModel;
import squats.model.array.BrokenWires;
import squats.model.array.HitDecoder;

/**
 * The hits that a wiring leaves in doubt, in each of the equal parts of a recording. The last parts
 * are held back from the choice of a wiring, and the others' scatter gives it a margin.
 */
record PartLosses(long[] hits, double[] lost) {
  static final int PARTS = 16;
  static final int PLANNED = 12;

  /** Standard errors. They cover this recording's chance, and that of another as long. */
  private static final double MARGIN = 3;

  /** No loss in n hits leaves a rate of 3 in n open. */
  private static final double UNSEEN_HITS = 3;

  /** A wiring's losses on every clock. */
  static PartLosses of(ArrayModel model, BrokenWires broken, HitList recording, long total) {
    PartLosses losses = new PartLosses(new long[PARTS], new double[PARTS]);
    HitDecoder decoder = new HitDecoder(model);
    long[] done = {0};
    recording.forEach(
        (clock, channels) -> {
          int[] heard = model.heard(channels);
          if (heard.length > 0) {
            int part = partOf(done[0], total);
            losses.hits[part] += heard.length;
            losses.lost[part] +=
                heard.length - decoder.decode(broken.apply(model.encode(heard))).certainCount();
            done[0] += heard.length;
          }
        });
    return losses;
  }

  /** That of the clock which follows so many hits. */
  static int partOf(long done, long total) {
    return (int) (PARTS * done / total);
  }

  /** The share of certain hits in all parts. */
  double whole() {
    return share(0, PARTS);
  }

  double planned() {
    return share(0, PLANNED);
  }

  double heldBack() {
    return share(PLANNED, PARTS);
  }

  long heldBackHits() {
    return count(PLANNED, PARTS);
  }

  /**
   * What the planned parts let one expect at least of another recording; 1 if none of their hits is
   * in doubt.
   */
  double safe() {
    double loss = 1 - planned();
    double squares =
        IntStream.range(0, PLANNED)
            .mapToDouble(part -> Math.pow(lost[part] - loss * (double) hits[part], 2))
            .sum();
    return loss == 0
        ? 1
        : Math.max(
            0,
            1
                - loss
                - Math.max(UNSEEN_HITS, MARGIN * Math.sqrt(squares * PLANNED / (PLANNED - 1)))
                    / (double) count(0, PLANNED));
  }

  private long count(int from, int to) {
    return Arrays.stream(hits, from, to).sum();
  }

  private double share(int from, int to) {
    double all = (double) count(from, to);
    return all == 0 ? 1 : (all - Arrays.stream(lost, from, to).sum()) / all;
  }
}
