package squats.devices.array;

import java.util.Collections;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import squats.error.InputException;
import squats.io.hits.HitList;
import squats.model.array.ArrayModel;
import squats.model.array.BrokenWires;
import squats.model.family.ArrayRules;
import squats.util.Bits;
import squats.util.Progress;

/**
 * Finds the wiring with fewest wires that makes a share of a recording's hits certain, with a
 * margin.
 *
 * @param chosen that wiring; the last that was tried if none does
 * @param losses its losses, under the worst of the faults that were tried
 * @param tries how many wirings were tried
 * @param turnedDown how many of them passed, and then missed the share on the hits that were held
 *     back
 * @param curve other wirings, for comparison
 */
record WiringSearch(
    WiringScore chosen,
    PartLosses losses,
    int tries,
    int turnedDown,
    Optional<WiringScore> baseline,
    List<WiringScore> curve,
    HitCensus census) {
  /** In the usual time, wirings are first tried on about this many hits. */
  static final long SAMPLE_HITS = 500_000;

  /** Every wire is broken in turn on a sample of about this size. */
  private static final long PROBE_HITS_TIMES_WIRES = 1_000_000;

  private static final double USUAL_SECONDS = 10;

  /** A larger sample would not fit a small heap. */
  private static final double MOST_SECONDS = 60;

  /**
   * Tries the wirings in order. One that passes on the sample must then pass on every clock.
   *
   * @param wirings at least one, by rising wires
   */
  static WiringSearch of(
      Iterator<ArrayModel> wirings,
      HitList recording,
      double share,
      double seconds,
      Progress progress) {
    ArrayModel first = wirings.next();
    HitCensus census = new HitCensus(first.channels());
    forEachHeard(first, recording, census::add);
    if (census.hits() == 0) {
      throw new InputException("--mask", "masks every hit of the recording");
    }
    MultiHitClocks sample =
        new MultiHitClocks((long) (SAMPLE_HITS * Math.min(MOST_SECONDS, seconds) / USUAL_SECONDS));
    MultiHitClocks few = WiringScore.sample(first.channels());
    MultiHitClocks probe = new MultiHitClocks(PROBE_HITS_TIMES_WIRES / (2L * first.wires()));
    long[] done = {0};
    forEachHeard(
        first,
        recording,
        (clock, heard) -> {
          int part = PartLosses.partOf(done[0], census.hits());
          if (part < PartLosses.PLANNED) {
            sample.add(heard, part);
            probe.add(heard, part);
          }
          few.add(heard, part);
          done[0] += heard.length;
        });
    sample.sort();
    int hottest = census.hottest(1).get(0);
    int turnedDown = 0;
    ArrayModel model = first;
    for (int tries = 1; ; tries++, model = wirings.next()) {
      progress.update("trying wirings", tries, 0);
      ArrayModel tried = model;
      List<BrokenWires> faults = faults(tried, hottest);
      if (wirings.hasNext()
          && !faults.stream()
              .allMatch(broken -> sample.losses(tried, broken, share).safe() >= share)) {
        continue;
      }
      List<PartLosses> all =
          Stream.concat(faults.stream(), worst(tried, probe))
              .map(broken -> PartLosses.of(tried, broken, recording, census.hits()))
              .toList();
      boolean safe = all.stream().allMatch(losses -> losses.safe() >= share);
      PartLosses worst =
          Collections.min(
              all,
              Comparator.comparingDouble(PartLosses::heldBack)
                  .thenComparingDouble(PartLosses::whole));
      if (!wirings.hasNext() || (safe && worst.heldBack() >= share)) {
        Optional<WiringScore> baseline =
            ArrayRules.baseline(first.design())
                .map(
                    usual ->
                        new WiringScore(
                            usual,
                            PartLosses.of(usual, BrokenWires.none(usual), recording, census.hits())
                                .whole(),
                            true));
        return new WiringSearch(
            new WiringScore(
                tried, all.stream().mapToDouble(PartLosses::whole).min().orElseThrow(), true),
            worst,
            tries,
            turnedDown,
            baseline,
            WiringScore.curve(tried, few),
            census);
      }
      turnedDown += safe ? 1 : 0;
    }
  }

  private static void forEachHeard(ArrayModel model, HitList recording, HitList.Clocks listener) {
    recording.forEach(
        (clock, channels) -> {
          int[] heard = model.heard(channels);
          if (heard.length > 0) {
            listener.accept(clock, heard);
          }
        });
  }

  /** Sound wires; and if f may be wrong, so many of the hottest channel's, high and then low. */
  private static List<BrokenWires> faults(ArrayModel model, int hottest) {
    long[] none = model.encode();
    long[] some = model.encode();
    IntStream.of(model.wiresOf(hottest))
        .limit(model.readout().faults())
        .forEach(wire -> Bits.set(some, wire));
    return model.readout().faults() == 0
        ? List.of(BrokenWires.none(model))
        : List.of(
            new BrokenWires(some, none, 0),
            new BrokenWires(none, some, 0),
            BrokenWires.none(model));
  }

  /**
   * The f wires that lose most if they are stuck high, and the same for low. Each is the worst
   * beside those before it.
   */
  private static Stream<BrokenWires> worst(ArrayModel model, MultiHitClocks probe) {
    long[] none = model.encode();
    return Stream.<Function<long[], BrokenWires>>of(
            some -> new BrokenWires(some, none, 0), some -> new BrokenWires(none, some, 0))
        .filter(any -> model.readout().faults() > 0)
        .map(
            stuck -> {
              long[] chosen = none;
              for (int fault = 0; fault < model.readout().faults(); fault++) {
                long[] before = chosen;
                double least = Double.MAX_VALUE;
                for (int wire = 0; wire < model.wires(); wire++) {
                  long[] some = before.clone();
                  Bits.set(some, wire);
                  double share = probe.losses(model, stuck.apply(some), 0).whole();
                  chosen = share < least ? some : chosen;
                  least = Math.min(least, share);
                }
              }
              return stuck.apply(chosen);
            });
  }
}
