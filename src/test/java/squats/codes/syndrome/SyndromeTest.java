package squats.codes.syndrome;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import squats.analysis.trials.MonteCarlo;
import squats.analysis.trials.Source;
import squats.analysis.trials.TrialCounts;
import squats.model.codebook.Events;
import squats.model.codebook.Shape;
import squats.model.decode.Decoded;
import squats.model.decode.FrameDecoder;
import squats.model.decode.Status;
import squats.model.encode.Model;
import squats.model.encode.Register;
import squats.model.family.DesignRules;
import squats.model.family.Kinds;
import squats.testing.Cli;
import squats.testing.Designs;
import squats.testing.Manual;
import squats.util.Bits;
import squats.util.GaloisField;
import squats.util.SplitMix64;

class SyndromeTest {
  @TempDir Path dir;

  private final SplitMix64 random = new SplitMix64(1);

  private static Model model(String pairs) {
    return Designs.model("kind=syndrome " + pairs);
  }

  private static FrameDecoder decoder(Model model) {
    return FrameDecoder.factory(model, Kinds.decoding(model.design())).get();
  }

  /** Every set of events with at most one in a slot, up to a size. */
  private static void sets(Shape shape, long from, long[] chosen, int most, Consumer<long[]> each) {
    each.accept(chosen);
    for (long n = from; n < shape.size() && chosen.length < most; n++) {
      long[] more = Arrays.copyOf(chosen, chosen.length + 1);
      more[chosen.length] = shape.event(n);
      sets(shape, (n / shape.codes().count() + 1) * shape.codes().count(), more, most, each);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "samples=7 events=2 levels=6",
        "samples=5 events=2 levels=5 threshold=1.2",
        "samples=3 events=3 levels=3",
        "samples=15 events=3 levels=1 range=[0,2]",
        "samples=12 events=1 levels=200",
        "samples=3 sensors=2 events=2 levels=3"
      })
  void everyRegisterDecodesAsBruteForceSays(String pairs) {
    Model model = model(pairs + " overflow=flag");
    int k = model.design().frame().events();
    Map<Long, long[]> causes = new HashMap<>();
    sets(
        model.codebook().shape(),
        0,
        new long[0],
        k,
        events -> assertThat(causes.put(model.codebook().register(events)[0], events)).isNull());
    FrameDecoder decoder = decoder(model);
    for (long bits = 0; bits < 1L << model.bits(); bits++) {
      Decoded decoded =
          decoder.decode(0, List.of(new Register(new long[] {bits}, true, false, false)));
      boolean full = bits >> model.sum().counts().get(0) == k + 1;
      Status wanted =
          causes.containsKey(bits) ? Status.UNIQUE : full ? Status.OVERLOADED : Status.INCONSISTENT;
      if (decoded.status() != wanted
          || !Arrays.equals(decoded.events(), causes.getOrDefault(bits, new long[0]))) {
        throw new AssertionError(Long.toHexString(bits) + " gave " + decoded.status());
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"sensors=1 samples=40", "sensors=5 samples=8", "sensors=40 samples=1"})
  void everyCountPastKIsSeenWithoutAFlag(String pairs) {
    for (int k : new int[] {1, 2, 3, 6, 7}) {
      Model model = model(pairs + " overflow=flag events=" + k);
      Shape shape = model.codebook().shape();
      for (int count = 0; count <= 40; count++) {
        long[] sum = new long[Bits.longs(model.bits())];
        for (int slot : random.distinct(count, 40)) {
          long number = (long) slot * shape.codes().count() + random.below(shape.codes().count());
          sum = model.sum().of(sum, model.codebook().word(shape.event(number)));
        }
        assertThat(
                decoder(model).decode(0, List.of(new Register(sum, true, false, false))).status())
            .isEqualTo(count > k ? Status.OVERLOADED : Status.UNIQUE);
      }
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          samples=4095 events=256 adc.bits=12 | 256 | 8
          samples=65535 events=256 adc.bits=16 | 600 | 2
          samples=16777215 events=40 adc.bits=16 | 100 | 5
          samples=131071 events=9 levels=1 range=[0,2] | 30 | 50
          samples=31 events=31 adc.bits=5 | 31 | 50
          samples=64 events=1 | 64 | 50
          samples=100 events=2 | 7 | 500
          samples=101 events=9 frame.groups=7 adc.groups=2 sensors=3 levels=100 | 9 | 500
          """)
  void framesComeBackExactly(String pairs, int events, int frames) {
    Model model = model(pairs);
    for (Source source : List.of(Source.UNIFORM, Source.BURST)) {
      TrialCounts counts =
          new MonteCarlo(model, Kinds.decoding(model.design()), source, events).run(frames);
      assertThat(counts.statuses().of(Status.UNIQUE)).isEqualTo(frames);
      assertThat(counts.wrong()).isZero();
    }
  }

  /** The register as the docs define it: a step of Horner's rule for each sample. */
  private static BigInteger horner(int[] values, int k, int valueBits, int bits) {
    GaloisField field = GaloisField.of(bits);
    BigInteger register = BigInteger.valueOf(IntStream.of(values).filter(v -> v != 0).count());
    for (int n = 2 * k - 1; n >= 0; n--) {
      int sum = 0;
      for (int value : values) {
        sum = field.multiply(sum, field.alpha(n % 2 == 1 ? (n + 1) / 2 : -n / 2)) ^ value;
      }
      register = register.shiftLeft(n == 0 ? valueBits : bits).add(BigInteger.valueOf(sum));
    }
    return register;
  }

  @Test
  void aRegisterThatSpillsIsHornersRuleUpToItsCut() {
    Model model = model("samples=40 events=3 adc.bits=4 range=[-8,8]");
    int[] codes = IntStream.range(0, 40).map(i -> i % 5 == 2 ? i % 8 : 8).toArray();
    List<Register> registers = Designs.encode(model, codes);
    int[] cuts = {0, 17, 32, 40};
    assertThat(registers).hasSize(3);
    for (int r = 0; r < 3; r++) {
      int[] values = Arrays.stream(codes, cuts[r], cuts[r + 1]).map(code -> code ^ 8).toArray();
      assertThat(new BigInteger(Bits.hex(registers.get(r).bits(), model.bits()), 16))
          .isEqualTo(horner(values, 3, 4, 6));
    }
  }

  @Test
  void spillsThatTheEncoderCannotMakeAreInconsistent() {
    Model model = model("samples=8 events=2");
    Register one = Designs.encode(model, 3, 3, 3, 3, 3, 3, 3, 5).get(0);
    Register two = Designs.encode(model, 5, 3, 3, 3, 3, 3, 3, 5).get(0);
    Register none = Designs.encode(model, 3).get(0);
    for (List<Register> frame : List.of(List.of(one, one), List.of(two, none), List.of(two, one))) {
      assertThat(decoder(model).decode(0, frame).status()).isEqualTo(Status.INCONSISTENT);
    }
  }

  @Test
  void theTestVectorsInTheDocsHold() throws IOException {
    for (String[] row : Manual.vectors("codes/syndrome.md")) {
      Model model =
          model(
              String.format(
                  "sensors=%s samples=%s levels=%s range=[0,%d] baseline=%s events=%s",
                  row[1], row[2], row[3], Integer.parseInt(row[3]) + 1, row[4], row[5]));
      long[] events =
          Stream.of(row[6].split(";"))
              .map(event -> Stream.of(event.split(",")).mapToInt(Integer::parseInt).toArray())
              .mapToLong(event -> Events.of(event[0], event[1], event[2]))
              .toArray();
      assertThat(Bits.hex(model.codebook().register(events), model.bits())).isEqualTo(row[7]);
    }
  }

  @Test
  void dumpsNameTheirSensorAndNoneMergesTwice() throws IOException {
    Path design = Designs.file(dir, "kind=syndrome sensors=3");
    Path signal = Files.writeString(dir.resolve("one.txt"), "0\n2\n0\n0\n");
    for (int m = 0; m < 3; m++) {
      Cli.run("encode", design, signal, "--sensor", m, "-o", dir.resolve(m + ".hex")).ok();
    }
    Cli.run("merge", design, dir.resolve("0.hex"), dir.resolve("0.hex"))
        .refused("sensor 0 a second time");
    String two = Cli.run("merge", design, dir.resolve("2.hex"), dir.resolve("0.hex")).ok().out();
    assertThat(Cli.pipe(two, "decode", design, "-").ok().out())
        .contains("0,0,1,5,2,partial", "0,1,,,,partial", "0,2,1,5,2,partial");
    String all = Cli.pipe(two, "merge", design, "-", dir.resolve("1.hex")).ok().out();
    assertThat(Cli.pipe(all, "decode", design, "-").ok().out()).contains("0,,,,,overloaded");
  }

  @Test
  void whatCannotWorkIsRefusedOrWarnedOf() {
    assertThatThrownBy(() -> model("sensors=3 " + Designs.DIAMOND)).hasMessageContaining("cancel");
    assertThatThrownBy(() -> model("samples=16777216")).hasMessageContaining("16,777,215");
    assertThatThrownBy(() -> model("correct_flips=2")).hasMessageContaining("rtl.output_bits");
    assertThat(DesignRules.warnings(model("zero_to_one=0.01").design()))
        .singleElement()
        .asString()
        .contains("rtl.correct_flips");
    assertThat(
            DesignRules.warnings(model("zero_to_one=0.01 output_bits=8 correct_flips=9").design()))
        .isEmpty();
  }
}
