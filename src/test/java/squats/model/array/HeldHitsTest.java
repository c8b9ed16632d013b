package squats.model.array;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.function.LongPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import squats.model.decode.Status;
import squats.testing.Designs;
import squats.util.Bits;
import squats.util.SplitMix64;

/** The decoders of held hits, against the hits themselves. */
class HeldHitsTest {
  private static final String XOR = "columns=32 rows=32 hits=held kind=syndrome events=3";

  private record Hit(int channel, long start, long end) {}

  private record Row(Hit hit, Status status, boolean certain) {}

  /**
   * Every clock up to the last, but for those that are lost. Each wire is late by its own part of
   * the skew.
   */
  private static List<Row> decode(
      ArrayModel model,
      List<Hit> hits,
      long clocks,
      LongPredicate lost,
      UnaryOperator<long[]> damage) {
    List<Row> rows = new ArrayList<>();
    ClockDecoder decoder =
        ClockDecoder.of(
            model,
            (clock, found) ->
                rows.add(
                    new Row(
                        new Hit(
                            found.channels().length == 0 ? -1 : found.channels()[0],
                            clock,
                            clock + found.span()),
                        found.status(),
                        found.certainCount() > 0)));
    int[][] loads = new int[(int) clocks + 1][model.wires()];
    for (Hit hit : hits) {
      for (int wire : model.wiresOf(hit.channel())) {
        int late = wire % (model.readout().skew() + 1);
        loads[(int) hit.start() + late][wire]++;
        loads[(int) Math.min(clocks, hit.end() + late)][wire]--;
      }
    }
    Sender sender = new Sender(model);
    boolean[] inGap = {false};
    for (int clock = 0; clock < clocks; clock++) {
      long[] wires = model.encode();
      for (int wire = 0; wire < model.wires(); wire++) {
        loads[clock + 1][wire] += loads[clock][wire];
        Bits.flip(
            wires, wire, model.xor() ? loads[clock][wire] % 2 : Math.min(1, loads[clock][wire]));
      }
      sender
          .take(clock, damage.apply(wires))
          .ifPresent(
              register -> {
                if (!lost.test(register.time())) {
                  decoder.take(register.time(), register.bits());
                } else if (!inGap[0]) {
                  decoder.lose(register.time());
                }
                inGap[0] = lost.test(register.time());
              });
    }
    decoder.finish();
    return rows;
  }

  private static List<Row> decode(ArrayModel model, List<Hit> hits, long clocks) {
    return decode(model, hits, clocks, clock -> false, wires -> wires);
  }

  /** Bursts of up to so many hits. A channel rests for at least so many clocks. */
  private static List<Hit> draw(
      ArrayModel model, long clocks, int burst, int rest, SplitMix64 random) {
    List<Hit> hits = new ArrayList<>();
    long[] free = new long[model.channels()];
    for (long start = 0; start < clocks - 60; start += 1 + random.below(40)) {
      for (int channel :
          random.distinct(1 + random.below(1 + random.below(burst)), model.channels())) {
        if (free[channel] <= start) {
          hits.add(new Hit(channel, start, start + 1 + random.below(1 + random.below(40))));
          free[channel] = hits.get(hits.size() - 1).end() + rest;
        }
      }
    }
    return hits;
  }

  private static List<Hit> certain(List<Row> rows) {
    return rows.stream().filter(Row::certain).map(Row::hit).toList();
  }

  @ParameterizedTest
  @CsvSource({
    XOR + ", 12, 0",
    XOR + " bad_wires=[0], 12, 1",
    XOR + ", 6, 1",
    "columns=20 hits=held kind=syndrome events=1, 5, 0",
    "columns=49 hits=held, 4, 0",
    "columns=49 hits=held dead_time=6, 5, 0",
    "columns=49 field=7 blocks=8 hits=held array.skew=2 dead_time=8, 6, 0",
    "columns=49 field=7 blocks=8 hits=held wire_faults=1, 4, 1",
    "columns=49 field=7 blocks=8 hits=held array.skew=2, 4, 0",
    "columns=49 field=7 blocks=8 hits=held array.skew=1 wire_faults=1 input=wires, 3, 1"
  })
  @Tag("slow")
  void noCertainRowIsFalseWithGapsAndWrongWires(String pairs, int burst, int wrongWires) {
    ArrayModel model = Designs.array(pairs);
    int skew = model.readout().skew();
    SplitMix64 random = new SplitMix64(1);
    long all = 0;
    long found = 0;
    for (int trial = 0; trial < 40; trial++) {
      List<Hit> hits =
          draw(model, 1200, burst, Math.max(1 + skew, model.readout().deadTime()), random);
      int wrong = model.readout().badWires().isEmpty() ? random.below(model.wires()) : 0;
      int gap = trial % 2 * (1 + random.below(60));
      List<Row> rows =
          decode(
              model,
              hits,
              1200,
              clock -> clock % 300 >= 300 - gap,
              wires -> {
                Bits.flip(wires, wrong, random.below(model.xor() ? 40 : 2) == 0 ? wrongWires : 0);
                return wires;
              });
      for (Hit row : certain(rows)) {
        assertTrue(
            hits.stream()
                .anyMatch(
                    hit ->
                        hit.channel() == row.channel()
                            && Math.abs(hit.start() - row.start()) <= skew
                            && Math.abs(hit.end() - row.end()) <= skew),
            row::toString);
      }
      for (Hit hit : gap > 0 ? List.<Hit>of() : hits) {
        assertTrue(
            rows.stream()
                .map(Row::hit)
                .anyMatch(
                    row ->
                        (row.channel() == hit.channel() || row.channel() < 0)
                            && row.start() <= hit.end() + skew
                            && row.end() >= hit.start()),
            hit::toString);
      }
      all += hits.size();
      found += certain(rows).size();
    }
    assertThat((double) found / all).isBetween(0.4, 0.999);
  }

  @Test
  void crowdedClocksAreSolvedFromTheOtherEdges() {
    List<Hit> hits = IntStream.range(0, 18).mapToObj(n -> new Hit(37 * n, n % 3, 10 + n)).toList();
    assertThat(certain(decode(Designs.array(XOR), hits, 40))).containsExactlyElementsOf(hits);
  }

  @Test
  void hitsThatRiseAndFallTogetherAreOnlyMarked() {
    List<Hit> hits = IntStream.range(0, 6).mapToObj(n -> new Hit(n, 2, 7)).toList();
    assertThat(decode(Designs.array(XOR), hits, 10))
        .extracting(Row::status)
        .containsExactly(Status.OVERLOADED, Status.OVERLOADED);
  }

  @Test
  void channelsThatNeverFallHoldUpNoOthers() {
    List<Hit> stuck = IntStream.range(0, 10).mapToObj(n -> new Hit(1000 + n, n, 9999)).toList();
    List<Hit> hits =
        IntStream.range(0, 300)
            .mapToObj(n -> new Hit(n, 20 + n / 5 * 20, 21 + n / 5 * 20 + n % 5))
            .toList();
    List<Row> rows =
        decode(Designs.array(XOR), Stream.concat(stuck.stream(), hits.stream()).toList(), 1300);
    assertThat(rows.subList(0, 300)).extracting(Row::hit).containsExactlyElementsOf(hits);
    assertThat(rows)
        .extracting(Row::status)
        .containsExactlyElementsOf(
            IntStream.range(0, 310)
                .mapToObj(n -> n < 300 ? Status.UNIQUE : Status.PARTIAL)
                .toList());
  }

  @Test
  void rowsComeEvenIfNothingIsEverSolved() {
    ArrayModel model = Designs.array(XOR);
    long[] rows = {0};
    ClockDecoder decoder =
        ClockDecoder.of(model, (clock, hits) -> rows[0] += 1 - hits.certainCount());
    long[] stuck = model.encode(1, 2, 3, 4, 5, 6, 7);
    for (int clock = 0; clock < 2 * EdgeDecoder.MOST_WAITING; clock++) {
      decoder.take(clock, clock % 2 == 0 ? stuck : Bits.xor(stuck, model.encode(99)));
    }
    assertThat(rows[0]).isGreaterThan(EdgeDecoder.MOST_WAITING / 2 - 1);
  }

  /** On rows and columns, channels 1 and 8 hide channel 0. */
  @ParameterizedTest
  @CsvSource({"10, 9, UNIQUE", "10, 10, PARTIAL", "2, 4, PARTIAL", "0, 1, PARTIAL"})
  void aHiddenHitIsCertainOnlyWithinTheStatedDeadTime(int deadTime, int hidden, Status status) {
    List<Hit> hits =
        List.of(new Hit(0, 0, 30), new Hit(1, 10, 10 + hidden), new Hit(8, 10, 10 + hidden));
    assertThat(
            decode(
                Designs.array("columns=8 rows=8 kind=rows-columns hits=held dead_time=" + deadTime),
                hits,
                40))
        .last()
        .isEqualTo(new Row(new Hit(0, 0, 30), status, status == Status.UNIQUE));
  }
}
