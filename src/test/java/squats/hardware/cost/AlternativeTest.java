package squats.hardware.cost;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigInteger;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import squats.devices.Devices;
import squats.devices.serial.SerialHardware;
import squats.devices.serial.core.Alternative;
import squats.hardware.rtl.Part;
import squats.hardware.rtl.RtlFiles;
import squats.hardware.rtl.Unit;
import squats.hardware.tools.Lint;
import squats.hardware.tools.Tool;
import squats.io.safe.Scratch;
import squats.model.adc.FrontEnd;
import squats.model.design.Design;
import squats.model.design.Key;
import squats.testing.Designs;

/** The reference cores do the job that they are costed for. */
class AlternativeTest {
  private static final int SAMPLES = 400;

  private record Sample(BigInteger word, int threshold, boolean sync) {}

  @ParameterizedTest
  @ValueSource(
      strings = {
        "samples=8",
        "samples=1 events=1 levels=1 range=[0,2] reset=async",
        "samples=1 events=1 sensors=3",
        "samples=11 adc.bits=10 interface=twos-complement threshold=1 kind=hashed frame_sync=true",
        "samples=5 levels=14 interface=thermometer threshold_port=true frame_sync=true sensors=3 fifo_depth=2"
      })
  void theyLintCleanAndSendWhatTheModelSays(String pairs) throws IOException {
    Design design = Designs.design(pairs);
    SerialHardware hardware = Devices.serial(design);

    List<Sample> samples = samples(design);
    List<String> raw = samples.stream().map(s -> Integer.toString(code(design, s))).toList();
    assertThat(simulate(hardware, samples)).isEqualTo(raw);
  }

  /** Half are quiet. The others are any word, with bubbles, padding and codes past the top. */
  private static List<Sample> samples(Design design) {
    Random random = new Random(1);
    FrontEnd front = new FrontEnd(design.adc());
    return Stream.generate(
            () ->
                new Sample(
                    random.nextBoolean()
                        ? front.word(design.adc().eventCodes().zero())
                        : new BigInteger(8 * front.bytes(), random),
                    design.settings().flag(Key.THRESHOLD_PORT) ? random.nextInt(3) : 0,
                    !design.rtl().frameSync() || random.nextBoolean()))
        .limit(SAMPLES)
        .toList();
  }

  private static int code(Design design, Sample sample) {
    int code = new FrontEnd(design.adc()).code(sample.word());
    int zero = design.adc().eventCodes().zero();
    return Math.abs(code - zero) > sample.threshold() ? code : zero;
  }

  @Test
  void theListIsTheDesignThatItsKeysMake() {
    String front = "samples=12 keep=peak threshold_port=true reset=async ";
    SerialHardware hardware =
        Designs.hardware(front + "kind=hashed output_bits=8 fifo_depth=2 overflow=flag");
    SerialHardware own = Designs.hardware(front + "kind=list events=1");
    assertThat(
            Alternative.EVENT_LIST.unit(hardware.core(), hardware.scope()).parts().list().stream()
                .map(Part::text))
        .containsExactlyElementsOf(own.top().parts().list().stream().map(Part::text).toList());
    assertThat(hardware.estimate(Target.ICE40).of(Alternative.EVENT_LIST))
        .isEqualTo(own.estimate(Target.ICE40).total());
  }

  private List<String> simulate(SerialHardware hardware, List<Sample> samples) {
    Unit top = Alternative.RAW_SAMPLES.unit(hardware.core(), hardware.scope());
    int wordBits = hardware.core().input().portBits();
    int codeBits = hardware.core().input().codeBits();
    try (Scratch work = Scratch.create()) {
      RtlFiles rtl = RtlFiles.generate(top, work);
      List<String> lint = new ArrayList<>(List.of("--top-module", top.name()));
      lint.addAll(rtl.copyTo(work));
      assertThat(Lint.remarks(work.directory(), lint.toArray(String[]::new))).isEmpty();

      work.write(
          "in.hex",
          samples.stream()
              .map(
                  s ->
                      BigInteger.valueOf((s.sync() ? 1L << codeBits : 0) | s.threshold())
                              .shiftLeft(wordBits)
                              .or(s.word())
                              .toString(16)
                          + "\n")
              .collect(Collectors.joining()));
      Part bench =
          top.parts()
              .with("top", top)
              .with("count", samples.size())
              .file("bench.v", "cost/bench.v");
      List<String> compile = new ArrayList<>(List.of("-g2005", "-s", "bench", "-o", "sim"));
      compile.addAll(rtl.with(bench).copyTo(work));
      run(Tool.IVERILOG, work, compile);
      return run(Tool.VVP, work, List.of("-n", "sim")).lines().toList();
    }
  }

  private static String run(Tool tool, Scratch work, List<String> arguments) {
    return tool.run(work.directory(), Duration.ofMinutes(2), arguments);
  }
}
