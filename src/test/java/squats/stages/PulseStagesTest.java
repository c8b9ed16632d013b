package squats.stages;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import squats.model.adc.Quantizer;
import squats.model.design.Design;
import squats.model.encode.Encoder;
import squats.model.encode.Model;
import squats.model.encode.Register;
import squats.model.encode.SensorInput;
import squats.model.stage.StageChain;
import squats.testing.Designs;

class PulseStagesTest {
  private static final String CODES = "adc.bits=8 range=[-128,128] threshold=10 kind=hashed ";

  /** The heights that come out, each at the place of its own sample. */
  private static int[] kept(String pairs, int... heights) {
    Design design = Designs.design(CODES + pairs);
    StageChain stages = StageChain.of(design.settings(), design.adc());
    return IntStream.range(0, heights.length + design.pulses().window())
        .map(i -> (int) stages.push(i < heights.length ? 128 + heights[i] : stages.resting()))
        .filter(code -> code != StageChain.NOTHING_YET)
        .map(code -> code - 128)
        .toArray();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "one pulse              | keep=peak          | 0 20 50 30 5     | 0 0 50 0 0",
        "noise on a tail        | keep=peak          | 60 40 30 40 20   | 60 0 0 0 0",
        "a dip of the threshold | keep=peak          | 60 50 70 0       | 0 0 70 0",
        "a pile-up              | keep=peak          | 60 49 70 0       | 60 0 70 0",
        "a flat top             | keep=peak window=2 | 40 40 40 40 40 0 | 40 0 0 0 0 0",
        "a late rise            | keep=peak window=2 | 40 40 40 51 0    | 40 0 0 51 0",
        "both sides             | keep=peak          | 40 -30 -35 20 0  | 40 0 -35 20 0",
        "one side               | keep=peak polarity=negative | 40 -30 20 0 | 0 -30 0 0",
        "below the threshold    | keep=peak          | 10 0 -10 0       | 0 0 0 0",
        "samples of one side    | polarity=positive  | 40 -30 20        | 40 0 20"
      })
  void aPulseIsOneEventAtItsExtreme(String what, String pairs, String in, String out) {
    assertThat(kept(pairs, numbers(in))).as(what).containsExactly(numbers(out));
  }

  /** With a window as long as any pulse, the stream finds what the definition says. */
  @Test
  void peaksAreTheExtremesThatStandOutOnBothSides() {
    Random random = new Random(1);
    for (int round = 0; round < 300; round++) {
      int[] heights =
          IntStream.range(0, 60)
              .map(i -> random.nextInt(3) == 0 ? 0 : random.nextInt(40))
              .toArray();
      int[] expected =
          IntStream.range(0, heights.length)
              .map(i -> standsOut(heights, i, -1) && standsOut(heights, i, 1) ? heights[i] : 0)
              .toArray();
      assertThat(kept("keep=peak window=64", heights)).containsExactly(expected);
    }
  }

  @Test
  void aThresholdOnThePortFindsThePeaksThatOneInTheDesignDoes() {
    Design design = Designs.design(CODES + "keep=peak threshold_port=true");
    Random random = new Random(1);
    for (int port = 0; port < 70; port++) {
      int[] heights = random.ints(200, -90, 90).toArray();
      int[] controls = {port};
      StageChain stages = StageChain.of(design.settings(), design.adc());
      assertThat(
              IntStream.concat(IntStream.of(heights), IntStream.of(new int[16]))
                  .map(height -> (int) stages.push(128 + height, controls) - 128)
                  .skip(16)
                  .toArray())
          .containsExactly(kept("keep=peak threshold=" + Math.max(10, port), heights));
    }
  }

  @Test
  void aTailThatWobblesAboutThePortsThresholdIsNoPulse() throws IOException {
    Path links = Path.of("src/test/resources/faults/links");
    Design design = Designs.load(links.resolve("peaks.toml")).design();
    StageChain stages = StageChain.of(design.settings(), design.adc());
    assertThat(
            Stream.concat(
                    Files.readAllLines(links.resolve("wobbling-tail.txt")).stream(),
                    Collections.nCopies(16, "45").stream())
                .map(code -> (int) stages.push(Integer.parseInt(code.strip()), new int[] {60}))
                .filter(code -> code > 45))
        .containsExactly(300);
  }

  @Test
  void theBaselineStartsAtOnceFollowsDriftAndHoldsDuringAPulse() {
    int[] heights =
        IntStream.range(0, 4000)
            .map(i -> -70 + i / 40 + (i % 500 >= 400 && i % 500 < 440 ? 50 : 0))
            .toArray();
    int[] kept = kept("tracking=4", heights);
    for (int i = 0; i < kept.length; i++) {
      assertThat(kept[i])
          .as("sample %d", i)
          .isCloseTo(i % 500 >= 400 && i % 500 < 440 ? 50 : 0, within(2));
    }
  }

  @Test
  void aStepThatNeverReturnsBecomesTheBaseline() {
    int[] kept = kept("tracking=4", IntStream.range(0, 600).map(i -> i < 100 ? 0 : 60).toArray());
    assertThat(IntStream.range(0, 600).filter(i -> kept[i] != 0))
        .containsExactlyElementsOf(IntStream.range(100, 358).boxed().toList());
  }

  /**
   * Whether the signal falls by more than the threshold before it passes this sample. Of equals,
   * the first counts.
   */
  @ParameterizedTest
  @ValueSource(
      strings = {"keep=peak window=7 tracking=3", "keep=peak window=256", "polarity=negative"})
  void blocksOfSamplesEqualSingleOnes(String pairs) {
    Model model = Designs.model(CODES + "samples=100 " + pairs);
    Random random = new Random(1);
    double[] values =
        IntStream.range(0, 5003)
            .mapToDouble(i -> i / 500 + (random.nextInt(30) == 0 ? 40 : 3) * random.nextGaussian())
            .toArray();
    List<Register> singly = new ArrayList<>();
    SensorInput slow = SensorInput.of(model.design(), new Encoder(model, 0, singly::add));
    DoubleStream.of(values).mapToInt(new Quantizer(model.design().adc())::code).forEach(slow::code);
    slow.finish();
    List<Register> inBlocks = new ArrayList<>();
    SensorInput fast = SensorInput.of(model.design(), new Encoder(model, 0, inBlocks::add));
    for (int from = 0, count = 1; from < values.length; from += count, count *= 3) {
      fast.values(values, from, Math.min(values.length, from + count));
    }
    fast.finish();
    assertThat(inBlocks).hasSizeGreaterThan(50).usingRecursiveComparison().isEqualTo(singly);
  }

  @Test
  void pulsesThatCrossTheOldBaselineDoNotHideAStep() {
    int[] kept =
        kept(
            "tracking=4",
            IntStream.range(0, 2000).map(i -> i < 100 ? 0 : i % 100 >= 96 ? -5 : -60).toArray());
    assertThat(Arrays.copyOfRange(kept, 1900, 2000))
        .containsOnly(0, 55)
        .endsWith(0, 55, 55, 55, 55);
  }

  private static boolean standsOut(int[] heights, int at, int direction) {
    for (int i = at + direction; i >= 0 && i < heights.length; i += direction) {
      if (heights[i] > heights[at] || (direction < 0 && heights[i] == heights[at])) {
        return false;
      }
      if (heights[at] - heights[i] > 10) {
        return true;
      }
    }
    return heights[at] > 10;
  }

  private static int[] numbers(String text) {
    return Stream.of(text.split(" ")).mapToInt(Integer::parseInt).toArray();
  }
}
