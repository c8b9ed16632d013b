package squats.hardware.cost;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import squats.hardware.rtl.Core;
import squats.hardware.rtl.RtlFiles;
import squats.hardware.tools.Lint;
import squats.hardware.tools.Tool;
import squats.io.safe.Scratch;
import squats.model.adc.FrontEnd;
import squats.model.design.Design;
import squats.model.link.EventList;
import squats.testing.Designs;

/** The reference cores do the job that they are costed for. */
class RivalTest {
  private static final int SAMPLES = 400;

  @TempDir Path dir;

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
    RtlFiles rtl = Designs.generate(Designs.model(pairs), dir);
    int sensor = design.network().sensors() - 1;
    List<Sample> samples = samples(design);
    List<String> raw = samples.stream().map(s -> Integer.toString(code(design, s))).toList();
    List<String> list = list(design, sensor, samples);
    assertThat(list).contains("end").anyMatch(beat -> !beat.equals("end"));

    assertThat(simulate(Rival.RAW_SAMPLES, rtl, sensor, samples)).isEqualTo(raw);
    assertThat(simulate(Rival.EVENT_LIST, rtl, sensor, samples)).isEqualTo(list);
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
                    design.rtl().thresholdPort() ? random.nextInt(3) : 0,
                    !design.rtl().frameSync() || random.nextBoolean()))
        .limit(SAMPLES)
        .toList();
  }

  private static int code(Design design, Sample sample) {
    int code = new FrontEnd(design.adc()).code(sample.word());
    int zero = design.adc().eventCodes().zero();
    return Math.abs(code - zero) > sample.threshold() ? code : zero;
  }

  private static List<String> list(Design design, int sensor, List<Sample> samples) {
    EventList layout = EventList.of(design);
    List<String> beats = new ArrayList<>();
    int index = 0;
    for (Sample sample : samples) {
      if (index > 0 || sample.sync()) {
        int code = code(design, sample);
        if (design.adc().eventCodes().contains(code)) {
          long place = (long) sensor * design.frame().samples() + index;
          beats.add(Long.toString(place << layout.codeBits() | code));
        }
        index = (index + 1) % design.frame().samples();
        if (index == 0) {
          beats.add("end");
        }
      }
    }
    return beats;
  }

  private List<String> simulate(Rival rival, RtlFiles rtl, int sensor, List<Sample> samples) {
    Top top = rival.core((Core) rtl.core(), rtl, sensor);
    int wordBits = ((Core) rtl.core()).input().portBits();
    int codeBits = ((Core) rtl.core()).input().codeBits();
    try (Scratch work = Scratch.create()) {
      List<String> lint = new ArrayList<>(List.of("--top-module", top.name()));
      lint.addAll(top.rtl().copyTo(work));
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
      Map<String, Object> values =
          Map.of("top", top, "count", samples.size(), "listed", rival == Rival.EVENT_LIST);
      List<String> compile = new ArrayList<>(List.of("-g2005", "-s", "bench", "-o", "sim"));
      compile.addAll(top.rtl().withModule("bench", "cost/bench.v", values).copyTo(work));
      run(Tool.IVERILOG, work, compile);
      return run(Tool.VVP, work, List.of("-n", "sim")).lines().toList();
    }
  }

  private static String run(Tool tool, Scratch work, List<String> arguments) {
    return tool.run(work.directory(), Duration.ofMinutes(2), arguments);
  }
}
