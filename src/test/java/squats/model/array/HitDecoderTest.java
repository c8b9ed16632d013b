package squats.model.array;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import squats.devices.array.HitScore;
import squats.model.decode.Status;
import squats.testing.Designs;
import squats.util.Bits;
import squats.util.SplitMix64;

class HitDecoderTest {
  static Stream<String> arrays() {
    return Stream.of(
        "columns=1 events=1",
        "columns=9 events=5",
        "columns=300 events=1",
        "columns=125 field=5",
        "columns=20 rows=30 events=3 masked=[0,7,599]",
        "columns=700 events=4",
        "columns=5000 field=81 blocks=4",
        "columns=70 rows=20 kind=rows-columns",
        "columns=11 kind=rows-columns",
        "columns=1500 kind=constant-weight codebook.bits=70",
        "columns=90 kind=bernoulli codebook.bits=12 masked=[3]");
  }

  /** Straight from the definitions. */
  private static Hits obvious(ArrayModel model, long[] wires) {
    int[] possible =
        model
            .liveChannels()
            .filter(channel -> Bits.count(Bits.without(model.encode(channel), wires)) == 0)
            .toArray();
    int[] counts = new int[model.wires()];
    IntStream.of(possible)
        .flatMap(channel -> IntStream.of(model.wiresOf(channel)))
        .forEach(wire -> counts[wire]++);
    int[] unexplained =
        IntStream.range(0, counts.length)
            .filter(wire -> Bits.get(wires, wire) && counts[wire] == 0)
            .toArray();
    IntPredicate sure =
        channel ->
            unexplained.length == 0
                && IntStream.of(model.wiresOf(channel)).anyMatch(wire -> counts[wire] == 1);
    boolean many = possible.length > 1000;
    Status status =
        unexplained.length > 0
            ? Status.INCONSISTENT
            : IntStream.of(possible).allMatch(sure)
                ? Status.UNIQUE
                : many ? Status.GAVE_UP : Status.AMBIGUOUS;
    int[] listed = many ? IntStream.of(possible).filter(sure).toArray() : possible;
    boolean[] certain = new boolean[listed.length];
    IntStream.range(0, listed.length).forEach(n -> certain[n] = sure.test(listed[n]));
    return new Hits(status, listed, certain, unexplained);
  }

  @ParameterizedTest
  @MethodSource("arrays")
  @Tag("slow")
  void equalsAPlainPassOverAllChannels(String pairs) {
    ArrayModel model = Designs.array(pairs);
    HitDecoder decoder = new HitDecoder(model);
    SplitMix64 random = new SplitMix64(1);
    HitScore score = new HitScore();
    for (int n = 0; n < 150; n++) {
      int[] hits =
          model.heard(
              random.distinct(
                  Math.min(model.channels(), random.below(n % 5 == 0 ? 300 : 9)),
                  model.channels()));
      long[] wires = model.encode(hits);
      if (n % 3 == 0) {
        int wire = random.below(model.wires());
        wires[wire / 64] ^= 1L << wire;
      }
      Hits decoded = decoder.decode(wires);
      assertThat(decoded).usingRecursiveComparison().isEqualTo(obvious(model, wires));
      if (n % 3 != 0) {
        score.add(hits, decoded);
        assertThat(
                hits.length > model.map().guaranteed()
                    || Arrays.equals(decoded.channels(), hits) && decoded.status() == Status.UNIQUE)
            .isTrue();
      }
    }
    assertThat(score.certain()).isPositive();
    assertThat(score.keepsItsPromises()).isTrue();
  }

  @Test
  void aCrowdedClockListsOnlyItsCertainHits() {
    ArrayModel model =
        Designs.array(
            "columns=60 rows=60 kind=rows-columns masked="
                + IntStream.range(0, 59)
                    .mapToObj(n -> "" + (3540 + n))
                    .collect(Collectors.joining(",", "[", "]")));
    int[] hits =
        IntStream.concat(IntStream.range(0, 40).map(n -> 61 * n), IntStream.of(3599)).toArray();
    Hits decoded = new HitDecoder(model).decode(model.encode(hits));
    assertThat(decoded.status()).isEqualTo(Status.GAVE_UP);
    assertThat(decoded.channels()).containsExactly(3599);
  }

  @Test
  void theScoreSeesABrokenPromise() {
    HitScore score = new HitScore();
    score.add(
        new int[] {1, 2},
        new Hits(Status.UNIQUE, new int[] {2, 3}, new boolean[] {true, true}, new int[0]));
    assertThat(List.of(score.certain(), score.falseHits(), score.missed()))
        .containsExactly(1L, 1L, 1L);
    assertThat(score.keepsItsPromises()).isFalse();
  }
}
