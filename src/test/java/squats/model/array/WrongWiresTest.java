package squats.model.array;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import org.apache.commons.lang3.ArrayUtils;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import squats.devices.array.HitScore;
import squats.model.decode.Status;
import squats.testing.Designs;
import squats.testing.PlainPass;
import squats.util.Bits;
import squats.util.SplitMix64;

/** The decoders' promises, against every fault of small arrays. */
class WrongWiresTest {
  private static List<int[]> subsets(int items, int most) {
    List<int[]> all = new ArrayList<>(List.<int[]>of(new int[0]));
    for (int n = 0; n < all.size(); n++) {
      int[] set = all.get(n);
      for (int next = set.length == 0 ? 0 : set[set.length - 1] + 1;
          next < items && set.length < most;
          next++) {
        all.add(ArrayUtils.add(set, next));
      }
    }
    return all;
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "columns=25 wire_faults=1 | 3",
        "columns=25 field=5 blocks=5 wire_faults=1 bad_wires=[7] masked=[2] | 3",
        "columns=14 field=4 blocks=5 wire_faults=2 | 3",
        "columns=16 field=4 blocks=5 wire_faults=1 stuck_channels=[5] | 3",
        "columns=25 bad_wires=[0,7] | 3",
        "columns=12 kind=constant-weight codebook.bits=20 wire_faults=1 | 3"
      })
  void noCertainHitIsFalseAndNoneIsMissedWhicheverWiresAreWrong(String pairs, int mostHits) {
    ArrayModel model = Designs.array(pairs);
    HitDecoder decoder = new HitDecoder(model);
    HitScore all = new HitScore();
    HitScore promised = new HitScore();
    SplitMix64 random = new SplitMix64(1);
    for (int[] hits : subsets(model.channels(), mostHits)) {
      for (int[] wrong : subsets(model.wires(), model.readout().faults())) {
        long[] wires = model.encode(hits);
        wires[0] ^= random.next() & model.ignored()[0];
        IntStream.of(wrong).forEach(wire -> Bits.flip(wires, wire, 1));
        (hits.length <= model.guaranteed() ? promised : all)
            .add(model.heard(hits), decoder.decode(wires));
      }
    }
    assertThat(promised.statuses().allUnique()).isTrue();
    assertThat(promised.certain()).isEqualTo(promised.hits());
    all.add(promised);
    assertThat(all.keepsItsPromises()).isTrue();
    assertThat(all.givenUp()).isZero();
    assertThat(all.certainShare()).isStrictlyBetween(0.0, 1.0);
  }

  @ParameterizedTest
  @MethodSource("squats.model.array.HitDecoderTest#arrays")
  void aFinderWithMissesEqualsAPlainPass(String pairs) {
    ArrayModel model = Designs.array(pairs.replaceAll(" masked=\\S+", ""));
    WireMap.Finder fast = model.map().finder();
    WireMap.Finder plain = new PlainPass(model);
    SplitMix64 random = new SplitMix64(1);
    for (int n = 0; n < 45; n++) {
      long[] wires =
          model.encode(
              random.distinct(Math.min(model.channels(), random.below(7)), model.channels()));
      Bits.flip(wires, random.below(model.wires()), n % 2);
      List<Integer> found = new ArrayList<>();
      List<Integer> wanted = new ArrayList<>();
      fast.find(wires, n % 3, found::add);
      plain.find(wires, n % 3, wanted::add);
      Collections.sort(found);
      assertThat(found).isEqualTo(wanted);
    }
  }

  /**
   * Each wire of each hit is late by any amount that the skew allows, and the wrong wires are
   * random in each clock.
   */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "columns=25 array.skew=1",
        "columns=49 field=7 blocks=8 array.skew=3",
        "columns=49 field=7 blocks=8 array.skew=1 wire_faults=1 input=wires",
        "columns=49 field=7 blocks=8 array.skew=2 wire_faults=2 input=wires bad_wires=[3]",
        "columns=30 kind=constant-weight codebook.bits=40 array.skew=2"
      })
  void skewedHitsAreListedNearTheirFirstWireAndNoCertainOneIsFalse(String pairs) {
    ArrayModel model = Designs.array(pairs);
    int skew = model.readout().skew();
    SplitMix64 random = new SplitMix64(1);
    long certain = 0;
    for (int trial = 0; trial < 300; trial++) {
      long[][] clocks = new long[40][1];
      List<int[]> truth = new ArrayList<>();
      for (int n = random.below(9); n > 0; n--) {
        int channel = random.below(model.channels());
        int start = random.below(20);
        int[] wires = model.wiresOf(channel);
        int first = random.below(wires.length);
        IntStream.range(0, wires.length)
            .forEach(
                i -> Bits.set(clocks[start + (i == first ? 0 : random.below(skew + 1))], wires[i]));
        truth.add(new int[] {channel, start});
      }
      int[] wrong = random.distinct(model.readout().faults(), model.wires());
      long lost = trial % 3 == 0 ? random.below(20) : -100;
      List<int[]> rows = new ArrayList<>();
      ClockDecoder decoder =
          new SkewDecoder(
              model,
              (clock, hits) -> {
                assertThat(hits.status()).isNotEqualTo(Status.INCONSISTENT);
                IntStream.range(0, hits.channels().length)
                    .forEach(
                        n ->
                            rows.add(
                                new int[] {
                                  hits.channels()[n], (int) clock, hits.certain()[n] ? 1 : 0
                                }));
              });
      Sender sender = new Sender(model);
      for (int clock = 0; clock < clocks.length; clock++) {
        long[] wires = clocks[clock];
        IntStream.of(wrong).forEach(wire -> Bits.setField(wires, wire, 1, random.below(2)));
        sender
            .take(clock, wires)
            .ifPresent(
                sent -> {
                  if (sent.time() == lost) {
                    decoder.lose(lost);
                  } else {
                    decoder.take(sent.time(), sent.bits());
                  }
                });
      }
      decoder.finish();
      BiPredicate<int[], int[]> near =
          (hit, row) -> hit[0] == row[0] && Math.abs(hit[1] - row[1]) <= skew;
      for (int[] hit : truth) {
        assertThat(
                rows.stream().anyMatch(row -> near.test(hit, row))
                    || Math.abs(hit[1] - lost) <= skew)
            .as("trial %d", trial)
            .isTrue();
      }
      for (int[] row : rows) {
        assertThat(row[2] == 0 || truth.stream().anyMatch(hit -> near.test(hit, row)))
            .as("trial %d", trial)
            .isTrue();
        certain += row[2];
      }
    }
    assertThat(certain).isGreaterThan(400);
  }
}
