package squats.analysis.alternatives;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import squats.model.design.Adc;
import squats.model.link.BchCode;
import squats.util.SplitMix64;

class AlternativesTest {
  private final SplitMix64 random = new SplitMix64(5);

  private double[] sparse(int length, int events) {
    double[] x = new double[length];
    for (int place : random.distinct(events, length)) {
      x[place] = (random.below(2) * 2 - 1) * (0.3 + 1.5 * random.unit());
    }
    return x;
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 10})
  void unquantizedSparseSignalsComeBack(int sensors) {
    Sensing sensing = new Sensing(sensors, 100, 60, 9);
    for (int trial = 0; trial < 10; trial++) {
      double[] x = sparse(100 * sensors, 3);
      double[] y = sensing.project(x);
      assertThat(new Qiht(3, 0.6, 60).recover(sensing, y, v -> v)).containsExactly(x, within(1e-6));
      assertThat(new Fista(0.02, 3, 150).recover(sensing, y, v -> v))
          .containsExactly(x, within(1e-9));
      assertThat(new Fista(0.001, 0, 2000).recover(sensing, y, v -> v))
          .containsExactly(x, within(0.01));
    }
  }

  @Test
  void qihtUsesWhatItKnowsOfASaturatingQuantizer() {
    Sensing sensing = new Sensing(1, 100, 60, 9);
    double[] x = new double[100];
    x[7] = 1.9;
    x[70] = -1.5;
    ScalarQuantizer quantizer = new ScalarQuantizer(6, 2);
    assertThat(
            new CompressAndQuantize(sensing, quantizer, new Qiht(2, 1.2, 60))
                .transmit(x, BinarySymmetricChannel.CLEAN, random))
        .containsExactly(x, within(0.05));
    assertThat(
            new CompressAndQuantize(sensing, quantizer, new Fista(0.02, 2, 150))
                .transmit(x, BinarySymmetricChannel.CLEAN, random)[7])
        .isLessThan(1.5);
  }

  @Test
  void theScalarQuantizerGivesTheMiddleOfACell() {
    assertThat(
            new ScalarQuantizer(2, 2)
                .transmit(new double[] {-9, -0.2, 0, 1.1, 9}, BinarySymmetricChannel.CLEAN, random))
        .containsExactly(-1.5, -0.5, 0.5, 1.5, 1.5);
  }

  @Test
  void theListKeepsTheFirstEvents() {
    Adc adc = new Adc(6, -3.5, 3.5, 0, 0, Adc.Interface.BINARY);
    double[] frame = {1.2, 0.1, -2.7, 0, 2};
    assertThat(
            new ListScheme(ListScheme.list(adc, 5, 2), new Protection.Repeated(1))
                .transmit(frame, BinarySymmetricChannel.CLEAN, random))
        .containsExactly(1, 0, -3, 0, 0);
    assertThat(
            new ListScheme(ListScheme.list(adc, 5, 5), new Protection.Repeated(1))
                .transmit(frame, BinarySymmetricChannel.CLEAN, random))
        .containsExactly(1, 0, -3, 0, 2);
    assertThat(
            new ListScheme(ListScheme.list(adc, 5, 5), new Protection.Repeated(99))
                .transmit(frame, new BinarySymmetricChannel(0.4, 0.1), random))
        .containsExactly(1, 0, -3, 0, 2);
  }

  @Test
  void aCodedListSurvivesFlipsAndIsSilentWhenItCannot() {
    Adc adc = new Adc(6, -3.5, 3.5, 0, 0, Adc.Interface.BINARY);
    double[] frame = {1, 0, -3, 0, 0};
    BchCode code = BchCode.of(12, 25);
    Scheme discarding =
        new ListScheme(ListScheme.list(adc, 5, 2), new Protection.Coded(code, 1, true));
    Scheme keeping =
        new ListScheme(ListScheme.list(adc, 5, 2), new Protection.Coded(code, 1, false));
    Scheme repeating =
        new ListScheme(ListScheme.list(adc, 5, 2), new Protection.Coded(code, 15, true));
    BinarySymmetricChannel hopeless = new BinarySymmetricChannel(0.35, 0.35);
    int guesses = 0;
    for (int trial = 0; trial < 20; trial++) {
      assertThat(discarding.transmit(frame, new BinarySymmetricChannel(0.08, 0.08), random))
          .isEqualTo(frame);
      assertThat(discarding.transmit(frame, hopeless, random)).containsOnly(0);
      assertThat(repeating.transmit(frame, hopeless, random)).isEqualTo(frame);
      guesses += Arrays.equals(keeping.transmit(frame, hopeless, random), new double[5]) ? 0 : 1;
    }
    assertThat(guesses).isGreaterThan(10);
  }

  @Test
  void theWireFlipsAtItsRates() {
    BinarySymmetricChannel wire = new BinarySymmetricChannel(0.4, 0.1);
    assertThat(IntStream.range(0, 20_000).map(n -> wire.send(0, 1, random)).average().orElseThrow())
        .isCloseTo(0.4, within(0.015));
    assertThat(IntStream.range(0, 20_000).map(n -> wire.send(1, 1, random)).average().orElseThrow())
        .isCloseTo(0.9, within(0.015));
  }
}
