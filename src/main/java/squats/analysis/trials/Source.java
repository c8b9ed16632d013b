package squats.analysis.trials;

import java.util.SortedMap;
import java.util.TreeMap;
import squats.model.adc.Quantizer;
import squats.model.design.Adc;
import squats.model.design.Design;
import squats.model.design.EventCodes;
import squats.util.SplitMix64;

/** Random sparse frames. */
public enum Source {
  /**
   * The paper's: scattered, with Gaussian sizes whose deviation is a quarter of the range. A small
   * one is no event.
   */
  GAUSSIAN,
  /** Scattered, with any code that is an event. */
  UNIFORM,
  /** On adjacent samples, with codes that move a few steps from each to the next. */
  BURST;

  private static final int BURST_STEP = 3;

  /**
   * A frame's samples off the baseline.
   *
   * @param places sorted; each is sensor times T, plus index
   */
  public record Frame(int[] places, double[] values) {}

  /** A frame with this many such samples, over all sensors. */
  public Frame draw(Design design, int count, SplitMix64 random) {
    int[] places = new Places(design, this == BURST, random).ofFrame(count);
    return new Frame(places, values(design.adc(), count, random));
  }

  /** A frame with a load that {@link Load#checked} allows. */
  public Frame draw(Design design, Load load, SplitMix64 random) {
    if (!load.inEachGroup() || design.frame().groups() * design.levelGroups() == 1) {
      return draw(design, load.count(), random);
    }
    int[] levelGroups = Load.levelGroups(design);
    Quantizer quantizer = new Quantizer(design.adc());
    SortedMap<Integer, Double> samples = new TreeMap<>();
    for (int group = 0; group < design.frame().groups(); group++) {
      int[] places =
          new Places(design, this == BURST, random).ofGroup(group, load.inGroup(design, group));
      double[] values = values(design.adc(), places.length, random);
      int turn = random.below(levelGroups.length);
      for (int i = 0; i < places.length; i++) {
        samples.put(
            places[i],
            moved(
                design,
                quantizer.code(values[i]),
                values[i],
                levelGroups[(turn + i) % levelGroups.length]));
      }
    }
    return new Frame(
        samples.keySet().stream().mapToInt(place -> place).toArray(),
        samples.values().stream().mapToDouble(value -> value).toArray());
  }

  private double[] values(Adc adc, int count, SplitMix64 random) {
    EventCodes codes = adc.eventCodes();
    double[] values = new double[count];
    int rank = random.below(codes.count());
    for (int i = 0; i < count; i++) {
      rank =
          this == BURST
              ? Math.floorMod(rank + random.below(2 * BURST_STEP + 1) - BURST_STEP, codes.count())
              : random.below(codes.count());
      values[i] =
          this == GAUSSIAN
              ? adc.baseline() + random.gaussian() * (adc.high() - adc.low()) / 4
              : adc.value(codes.code(rank));
    }
    return values;
  }

  /** An event's value, moved to the next code of a group of levels. */
  private static double moved(Design design, int code, double value, int levelGroup) {
    EventCodes codes = design.adc().eventCodes();
    int moved = code;
    while (codes.contains(moved) && moved % design.levelGroups() != levelGroup) {
      moved = codes.code((codes.rank(moved) + 1) % codes.count());
    }
    return moved == code ? value : design.adc().value(moved);
  }
}
