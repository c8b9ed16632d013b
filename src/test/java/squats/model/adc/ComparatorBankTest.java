package squats.model.adc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigInteger;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import squats.model.design.Adc;
import squats.testing.Designs;
import squats.util.SplitMix64;

class ComparatorBankTest {
  private static final Adc ADC =
      Designs.design("adc.bits=4 range=[-8,8] interface=thermometer").adc();

  @Test
  void theCodeIsWhatTheFrontEndMakesOfTheThermometerWord() {
    SplitMix64 dice = new SplitMix64(1);
    int bubbles = 0;
    for (int i = 0; i < 3000; i++) {
      ComparatorBank.Outputs outputs =
          new Comparators(i % 3, i % 5 / 4.0, i).bank(ADC, 0).compare(20 * dice.unit() - 10, dice);
      assertThat(outputs.code()).isEqualTo(new FrontEnd(ADC).code(outputs.word()));
      bubbles += outputs.word().bitCount() < outputs.word().bitLength() ? 1 : 0;
    }
    assertThat(bubbles).isGreaterThan(300);
  }

  @ParameterizedTest
  @ValueSource(doubles = {-8.4, 0, 2.5, 7.2})
  void theChancesAreThoseOfComparatorsDrawnOneByOne(double value) {
    ComparatorBank bank = new Comparators(0.8, 0.7, 5).bank(ADC, 0);
    Random random = new Random(1);
    double[] plain = new double[16];
    double[] fast = new double[16];
    SplitMix64 dice = new SplitMix64(1);
    for (int i = 0; i < 20_000; i++) {
      BigInteger word = BigInteger.ZERO;
      for (int j = 0; j < 15; j++) {
        word = value + 0.7 * random.nextGaussian() >= bank.reference(j) ? word.setBit(j) : word;
      }
      plain[new FrontEnd(ADC).code(word)] += 1 / 20_000.0;
      fast[bank.compare(value, dice).code()] += 1 / 20_000.0;
    }
    assertThat(bank.chances(value))
        .containsExactly(plain, within(0.012))
        .containsExactly(fast, within(0.012));
  }

  @Test
  void theCodeStepsUpAtEachTransition() {
    ComparatorBank bank = new Comparators(1.5, 0, 3).bank(ADC, 0);
    for (double at : bank.transitions()) {
      for (double value : new double[] {Math.nextDown(at), at}) {
        assertThat((long) bank.compare(value, new SplitMix64(0)).code())
            .isEqualTo(DoubleStream.of(bank.transitions()).filter(edge -> edge <= value).count());
      }
    }
  }
}
