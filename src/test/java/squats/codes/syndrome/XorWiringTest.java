package squats.codes.syndrome;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import squats.model.array.ArrayModel;
import squats.model.array.ArraySize;
import squats.model.array.HitDecoder;
import squats.model.decode.Status;
import squats.model.design.Key;
import squats.testing.Designs;
import squats.util.Bits;
import squats.util.Digest;
import squats.util.GaloisField;
import squats.util.SplitMix64;

class XorWiringTest {
  private static ArrayModel array(String pairs) {
    return Designs.array(pairs + " kind=syndrome");
  }

  @ParameterizedTest
  @CsvSource({
    "columns=256 rows=256 events=8, 135, 97f27c04ca430b80",
    "columns=80 rows=336 events=8, 127, 087e37cae7498ed4",
    "columns=2139 events=3, 54, d905b091d3c2a615",
    "columns=37 rows=21 events=1, 32, e5ce758c646cbd79",
    "columns=5 rows=3 events=2, 16, 78d3fc20620086ae"
  })
  void theWiresAreFrozen(String pairs, int wires, String digest) {
    ArrayModel model = array(pairs);
    Digest words = new Digest().add(model.fingerprint());
    model
        .liveChannels()
        .forEach(channel -> words.add(Bits.hex(model.encode(channel), model.wires())));
    assertThat(model.wires() + " " + words.hex().substring(0, 16)).isEqualTo(wires + " " + digest);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "columns=1 events=1",
        "columns=5 rows=3",
        "columns=37 rows=21 events=3",
        "columns=48 rows=40 events=8",
        "columns=3 rows=300 events=12"
      })
  void theWiresArePowerSumsAndAnyKChannelsAreFound(String pairs) {
    ArrayModel model = array(pairs);
    XorWiring map = (XorWiring) model.map();
    GaloisField field = GaloisField.of(map.tiles().fieldBits());
    assertThat(
            model.liveChannels().map(map.tiles()::numberOf).map(map.tiles()::channelOf).toArray())
        .isEqualTo(model.liveChannels().toArray());
    HitDecoder decoder = new HitDecoder(model);
    SplitMix64 random = new SplitMix64(1);
    for (int n = 0; n < 300; n++) {
      int[] hits =
          n == 0
              ? new int[] {Math.max(0, map.tiles().channelOf(0))}
              : random.distinct(random.below(model.guaranteed() + 1), model.channels());
      long[] wires = model.encode(hits);
      int wire = 1;
      for (CheckBits.Term term : map.terms()) {
        int sum =
            IntStream.of(hits)
                .map(map.tiles()::numberOf)
                .map(
                    number ->
                        number == 0
                            ? 0
                            : field.alpha((long) term.power() * field.logarithm(number)))
                .reduce(0, (a, b) -> a ^ b);
        boolean marked =
            wire >= map.markWire()
                && IntStream.of(hits)
                    .anyMatch(hit -> (map.tiles().numberOf(hit) + 1) % map.tiles().size() == 0);
        assertEquals(
            marked ? Bits.field(wires, wire, 1) : sum >> term.bit() & 1,
            Bits.field(wires, wire++, 1));
      }
      assertThat(decoder.decode(wires).channels()).isEqualTo(hits);
      int wrong = random.below(model.wires());
      Bits.flip(wires, wrong, 1);
      assertThat(decoder.decode(wires).status()).isEqualTo(Status.INCONSISTENT);
      assertThat(
              new HitDecoder(model.with(Key.BAD_WIRES, List.of((long) wrong)))
                  .decode(wires)
                  .channels())
          .isEqualTo(hits);
    }
  }

  /** With a weaker check, so that they can be counted. */
  @ParameterizedTest
  @CsvSource({"4096, 1", "1000, 2", "2139, 3"})
  void largerSetsPassForOthersAtTheStatedRate(int channels, int events) {
    XorWiring map = new XorWiring(new ArraySize(channels, 1), events, 0, 0.01);
    ArrayModel model =
        new ArrayModel(array("columns=" + channels + " events=" + events).design(), map);
    HitDecoder decoder = new HitDecoder(model);
    SplitMix64 random = new SplitMix64(1);
    int trials = 30_000;
    long wrong =
        IntStream.range(0, trials)
            .filter(
                n ->
                    decoder
                            .decode(model.encode(random.distinct(events + 4, channels)))
                            .certainCount()
                        > 0)
            .count();
    double stated = map.parities().orElseThrow().falseRate();
    assertThat((double) wrong / trials).isBetween(0.6 * stated, 1.2 * stated);
    assertThat(
            array("columns=" + channels + " events=" + events)
                .map()
                .parities()
                .orElseThrow()
                .falseRate())
        .isBetween(1e-8, 1e-6);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "columns=1024 events=3",
        "columns=128 rows=64 events=2",
        "columns=64 rows=64 events=8"
      })
  void noRunOrRectangleOrFlashCancels(String pairs) {
    ArrayModel model = array(pairs);
    ArraySize size = model.design().size();
    HitDecoder decoder = new HitDecoder(model);
    SplitMix64 random = new SplitMix64(1);
    for (int n = 0; n < 400; n++) {
      int left = random.below(size.columns() - 40) / 4 * 4;
      int top = random.below(size.rows());
      int[] hits =
          n == 0
              ? model.liveChannels().toArray()
              : n < 20 && size.rows() > 1
                  ? IntStream.range(top * size.columns(), (top + 1) * size.columns()).toArray()
                  : IntStream.range(top, Math.min(size.rows(), top + 1 + random.below(8)))
                      .flatMap(
                          y ->
                              IntStream.range(left, left + 16 + left % 24)
                                  .map(x -> y * size.columns() + x))
                      .toArray();
      assertThat(decoder.decode(model.encode(hits)).status()).isEqualTo(Status.OVERLOADED);
    }
  }

  /** As in a calibration, where one channel is dead. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "columns=64 rows=64 events=8",
        "columns=96 rows=32 events=3",
        "columns=2048 events=12"
      })
  void noStripesAndNoRectangleOfTilesPassForTheirDeadChannel(String pairs) {
    ArrayModel model = array(pairs);
    Tiles tiles = ((XorWiring) model.map()).tiles();
    int columns = model.design().size().columns();
    List<IntPredicate> patterns = new ArrayList<>();
    for (int period : new int[] {2, 4, 8, 16}) {
      patterns.add(channel -> channel % period == 0);
      patterns.add(channel -> channel / columns % period == 0);
      patterns.add(channel -> (channel + channel / columns) % period == 1);
    }
    SplitMix64 random = new SplitMix64(1);
    for (int n = 0; n < 25; n++) {
      int[] xs = random.distinct(2, tiles.across() + 1);
      int[] ys = random.distinct(2, tiles.count() / tiles.across() + 1);
      patterns.add(
          channel ->
              channel % columns / tiles.width() >= xs[0]
                  && channel % columns / tiles.width() < xs[1]
                  && channel / columns / tiles.height() >= ys[0]
                  && channel / columns / tiles.height() < ys[1]);
    }
    HitDecoder decoder = new HitDecoder(model);
    assertThat(patterns)
        .extracting(
            pattern ->
                decoder
                    .decode(model.encode(model.liveChannels().filter(pattern).skip(1).toArray()))
                    .status())
        .containsOnly(Status.OVERLOADED);
  }
}
