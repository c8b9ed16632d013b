package squats.model.adc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigInteger;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import squats.model.design.Adc;
import squats.testing.Designs;
import squats.util.SplitMix64;

class AdcTest {
  @Property(seed = "1", tries = 200)
  void theQuantizerEqualsTheComparatorBank(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 200) int levels) {
    Random random = new Random(seed);
    double low = random.nextGaussian() * 100;
    double width = Math.exp(3 * random.nextGaussian());
    Adc adc =
        new Adc(
            levels,
            low,
            low + width,
            low + width * random.nextInt(11) / 10,
            width * random.nextDouble() / 8,
            Adc.Interface.THERMOMETER);
    Quantizer quantizer = new Quantizer(adc);
    ComparatorBank bank = new ComparatorBank(adc);
    for (int j = 0; j < levels; j++) {
      double reference = bank.reference(j);
      assertThat(reference)
          .isCloseTo(adc.value(j + 1) - adc.step() / 2, within(1e-6 * adc.step() + 1e-12));
      for (double x :
          new double[] {
            reference, Math.nextDown(reference), low + width * (2 * random.nextDouble() - 0.5)
          }) {
        int code = new FrontEnd(adc).code(bank.compare(x, new SplitMix64(0)).word());
        assertThat(quantizer.code(x)).isEqualTo(code);
        assertThat(quantizer.nextEvent(new double[] {x}, 0, 1) == 0)
            .isEqualTo(Math.abs(code - adc.zero()) * adc.step() > adc.threshold());
      }
    }
  }

  @Test
  void rawCodesAreKept() {
    Adc adc = Designs.design("adc.bits=10 range=[0,1024] baseline=45").adc();
    Quantizer quantizer = new Quantizer(adc);
    assertThat(IntStream.range(0, 1024))
        .allMatch(x -> quantizer.code(x) == x && adc.value(x) == x && !quantizer.clips(x));
    assertThat(quantizer.clips(1024) && quantizer.clips(-1)).isTrue();
  }

  @Test
  void aLoneBubbleChangesNothingAndOneAtTheEdgeAtMostOneCode() {
    FrontEnd frontEnd = new FrontEnd(Designs.design("levels=20 interface=thermometer").adc());
    for (int code = 0; code <= 20; code++) {
      for (int bit = 0; bit < 20; bit++) {
        boolean atEdge = bit >= code - 2 && bit <= code + 1;
        assertThat(frontEnd.code(frontEnd.word(code).flipBit(bit)))
            .isCloseTo(code, within(atEdge ? 1 : 0));
      }
    }
  }

  @Test
  void portWordsMapAsDocumented() {
    assertThat(new FrontEnd(Designs.design("levels=5").adc()).code(BigInteger.valueOf(0xf7)))
        .isEqualTo(5);
    FrontEnd signed = new FrontEnd(Designs.design("adc.bits=4 interface=twos-complement").adc());
    assertThat(
            IntStream.of(0x08, 0xff, 0x00, 0x07).map(word -> signed.code(BigInteger.valueOf(word))))
        .containsExactly(0, 7, 8, 15);
  }
}
