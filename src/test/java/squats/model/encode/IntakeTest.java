package squats.model.encode;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import squats.model.link.Sensors;
import squats.testing.Cli;
import squats.testing.Designs;

/** Lanes and channels in the model, against cores of one lane and one channel. */
class IntakeTest {
  private static final String CODES =
      "samples=64 adc.bits=8 range=[0,256] baseline=20 threshold=10 ";
  private static final String OWN_LEVELS = "channels=3 baseline=[20,90,25] threshold=[10,4,7]";

  @TempDir Path dir;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "kind=list",
        "kind=packed",
        "kind=hashed",
        "kind=syndrome",
        "kind=hashed overflow=flag",
        "kind=list polarity=positive",
        "kind=packed before=3 after=9"
      })
  void lanesGiveTheRegistersOfOneLane(String pairs) {
    Random random = new Random(1);
    int[] codes =
        IntStream.range(0, 3000)
            .map(i -> random.nextInt(i / 200 % 2 == 0 ? 40 : 2) == 0 ? random.nextInt(256) : 20)
            .toArray();
    for (int lanes = 2; lanes <= 16; lanes *= 2) {
      assertThat(registers(CODES + pairs + " lanes=" + lanes, codes))
          .hasSizeGreaterThan(46)
          .isEqualTo(registers(CODES + pairs, codes));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"kind=list", "kind=packed", "kind=syndrome"})
  void aBurstOf64BeatsIsKeptAndALongerOneLosesWholeFrames(String kind) {
    String pairs = CODES + kind + " fifo_depth=4";
    for (int start = 0; start < 64; start += 8) {
      int[] burst = burst(start, 64 * 8);
      assertThat(registers(pairs + " lanes=8", burst)).isEqualTo(registers(pairs, burst));
    }
    List<List<Register>> whole = frames(registers(pairs, burst(0, 800 * 8)));
    List<List<Register>> cut = frames(registers(pairs + " lanes=8", burst(0, 800 * 8)));
    assertThat(cut)
        .hasSameSizeAs(whole)
        .anyMatch(IntakeTest::dropped)
        .endsWith(whole.get(whole.size() - 1));
    IntStream.range(0, cut.size())
        .filter(f -> !dropped(cut.get(f)))
        .forEach(f -> assertThat(cut.get(f)).isEqualTo(whole.get(f)));
  }

  @Test
  void lanesFindThePeaksOfOneLaneInPulsesThatPileUp() {
    Random random = new Random(1);
    double[] heights = new double[20_000];
    for (int start = 0; start < heights.length - 60; start += 5 + random.nextInt(200)) {
      int height = 20 + random.nextInt(80);
      for (int i = 0; i < 60; i++) {
        heights[start + i] += height * Math.min(i / 3.0, Math.exp((3 - i) / 6.0));
      }
    }
    int[] codes =
        DoubleStream.of(heights).mapToInt(h -> (int) (20.5 + h + random.nextGaussian())).toArray();
    String pairs = CODES + "kind=list keep=peak window=32 measure=['area','width','flags']";
    assertThat(registers(pairs + " lanes=8", codes))
        .isEqualTo(registers(pairs, codes))
        .filteredOn(Predicate.not(registers(pairs, 20).get(0)::equals))
        .hasSizeGreaterThan(100);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "kind=list",
        "kind=syndrome",
        "kind=hashed codebook.bits=128",
        "kind=list keep=peak window=4 tracking=3 measure=['area']",
        "kind=packed before=1 after=2"
      })
  void eachChannelHasTheEventsOfACoreOfItsOwn(String pairs) throws IOException {
    Random random = new Random(1);
    int[] baselines = {20, 90, 25};
    int[] thresholds = {10, 4, 7};
    int[][] codes =
        IntStream.of(baselines)
            .mapToObj(
                b ->
                    IntStream.range(0, 640)
                        .map(
                            i ->
                                i > 9 && i < 630 && random.nextInt(9) == 0
                                    ? b + random.nextInt(60) - 20
                                    : b)
                        .toArray())
            .toArray(int[][]::new);
    List<String> own = new ArrayList<>();
    for (int c = 0; c < 3; c++) {
      String channel = "," + c + ",";
      events(CODES + pairs + " baseline=" + baselines[c] + " threshold=" + thresholds[c], codes[c])
          .forEach(row -> own.add(row.replaceFirst(",0,", channel)));
    }
    assertThat(events(CODES + pairs + " " + OWN_LEVELS, codes))
        .hasSizeGreaterThan(50)
        .containsExactlyInAnyOrderElementsOf(own);
  }

  @Test
  void aSampleTooFewOrTooManyDropsItsFrameAndNoOther() {
    Model model = Designs.model(CODES + "samples=4 kind=list channels=5");
    List<List<Register>> sound = frames(rows(model, -1, 5));
    for (int row = 0; row < 12; row++) {
      for (int length : new int[] {3, 4, 6, 7}) {
        List<List<Register>> frames = frames(rows(model, row, length));
        assertThat(frames)
            .hasSameSizeAs(sound)
            .filteredOn(IntakeTest::dropped)
            .hasSizeBetween(1, row % 4 == 3 ? 2 : 1);
        assertThat(frames).filteredOn(frame -> !dropped(frame)).containsOnly(sound.get(0));
      }
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"before=2 after=5", "keep=peak window=2", "keep=peak window=6 measure=['area']"})
  void aWrongRowChangesNoFrameThatIsKept(String stages) {
    Model model =
        Designs.model(
            CODES
                + "samples=4 kind=list channels=5 baseline=[100,101,102,103,104] threshold=0 "
                + stages);
    List<Register> quiet = frames(rows(model, -1, 5)).get(0);
    for (int row = 0; row < 12; row++) {
      for (int length : new int[] {4, 6}) {
        assertThat(frames(rows(model, row, length)))
            .anyMatch(IntakeTest::dropped)
            .filteredOn(frame -> !dropped(frame))
            .isSubsetOf(List.of(quiet));
      }
    }
  }

  @Test
  void trackersThatStartOnTheWrongChannelsGiveNoEvent() {
    Model model =
        Designs.model(
            CODES + "samples=16 kind=list channels=4 baseline=[20,70,120,170] tracking=3");
    List<Register> registers = new ArrayList<>();
    SensorInput input = new Sensors(model, registers::add).input(0);
    IntStream.range(1, 4 * 16 * 40)
        .forEach(n -> input.code(20 + n % 4 * 50, new int[0], true, n % 4 == 3));
    List<List<Register>> frames = frames(registers);
    assertThat(frames).filteredOn(frame -> !dropped(frame)).hasSize(7).containsOnly(frames.get(39));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "lanes=3 | adc.lanes | 1, 2, 4, 8 or 16",
        "lanes=8 samples=60 | frame.samples | a multiple of adc.lanes",
        "lanes=2 channels=2 | adc.lanes | adc.channels",
        "channels=2 sensors=2 | adc.channels | network.sensors",
        "control=axi-lite sensors=2 | rtl.control | network.sensors",
        "control=axi-lite threshold_port=true | rtl.control | rtl.threshold_port",
        "lanes=2 frame.groups=2 | adc.lanes | frame.groups",
        "channels=3 baseline=[1,2] | adc.baseline | one for each channel",
        "lanes=2 lane_depth=100 | rtl.lane_depth | a power of two"
      })
  void aRefusalNamesItsKeys(String pairs, String key, String other) throws IOException {
    Cli.run("bounds", Designs.file(dir, CODES + "kind=hashed " + pairs)).refused(key, other);
  }

  @Test
  @Tag("slow")
  void planNamesDeadAndNoisyChannelsAndGivesEachItsLevels() throws IOException {
    Random random = new Random(1);
    double[] noise = {4, 4, 0, 4, 20, 4};
    Path signal =
        write(
            IntStream.range(0, 6)
                .mapToObj(
                    c ->
                        IntStream.range(0, 2000)
                            .map(
                                i ->
                                    (int)
                                        Math.round(
                                            300
                                                + 100 * c
                                                + noise[c] * random.nextGaussian()
                                                + (i % 400 == 50 && c != 2 ? 200 : 0)))
                            .toArray())
                .toArray(int[][]::new));
    Path design = dir.resolve("planned.toml");
    assertThat(
            Cli.run(
                    "plan",
                    "--from",
                    signal,
                    "--multiplexed",
                    "--kind",
                    "list",
                    "--seconds",
                    0.1,
                    "-o",
                    design)
                .ok()
                .err())
        .contains("of that: 2.", "three times: 4.");
    assertThat(decoded(design, signal)).hasSize(25);
  }

  @Test
  @Tag("slow")
  void planDeepensTheQueueForTheRecordingsLongestBurst() throws IOException {
    Path signal =
        write(IntStream.range(0, 80_000).map(i -> i >= 1000 && i < 4000 ? 200 : 20).toArray());
    Path design = dir.resolve("planned.toml");
    Cli.run(
            "plan",
            "--from",
            signal,
            "--lanes",
            8,
            "--threshold",
            10,
            "--kind",
            "packed",
            "--seconds",
            0.1,
            "-o",
            design)
        .ok();
    assertThat(design).content().contains("lanes = 8", "lane_depth = 512", "fifo_depth");
    assertThat(decoded(design, signal)).hasSize(3000).allMatch(row -> row.endsWith("unique"));
  }

  /** Rows of five samples, each code telling its channel; one row has another length. */
  private static List<Register> rows(Model model, int odd, int length) {
    List<Register> registers = new ArrayList<>();
    SensorInput input = new Sensors(model, registers::add).input(0);
    for (int row = 0; row < 24; row++) {
      int samples = row == odd ? length : 5;
      int shift = 5 - samples;
      IntStream.range(0, samples)
          .forEach(
              c -> input.code(100 + Math.max(0, c + shift), new int[0], true, c == samples - 1));
    }
    return registers;
  }

  private static int[] burst(int start, int length) {
    return IntStream.range(0, 40_000)
        .map(i -> i >= start && i < start + length ? 100 + i % 7 : 20)
        .toArray();
  }

  private static List<Register> registers(String pairs, int... codes) {
    List<Register> registers = new ArrayList<>();
    SensorInput input = new Sensors(Designs.model(pairs), registers::add).input(0);
    IntStream.of(codes).forEach(input::code);
    input.finish();
    return registers;
  }

  private static List<List<Register>> frames(List<Register> registers) {
    List<List<Register>> frames = new ArrayList<>();
    for (int from = 0, at = 0; at < registers.size(); at++) {
      if (registers.get(at).last()) {
        frames.add(registers.subList(from, at + 1));
        from = at + 1;
      }
    }
    return frames;
  }

  private static boolean dropped(List<Register> frame) {
    return frame.get(frame.size() - 1).dropped();
  }

  private List<String> events(String pairs, int[]... columns) throws IOException {
    return decoded(Designs.file(dir, pairs), write(columns));
  }

  private static List<String> decoded(Path design, Path signal) {
    return Cli.pipe(Cli.run("encode", design, signal).ok().out(), "decode", design, "-")
        .ok()
        .out()
        .lines()
        .skip(1)
        .toList();
  }

  private Path write(int[]... columns) throws IOException {
    return Files.write(
        dir.resolve("signal.csv"),
        IntStream.range(0, columns[0].length)
            .mapToObj(
                i ->
                    Stream.of(columns)
                        .map(column -> Integer.toString(column[i]))
                        .collect(Collectors.joining(",")))
            .toList());
  }
}
