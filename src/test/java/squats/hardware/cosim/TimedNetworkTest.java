package squats.hardware.cosim;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import squats.hardware.rtl.RtlFiles;
import squats.model.encode.Encoder;
import squats.model.encode.Model;
import squats.model.encode.Register;
import squats.testing.Cli;
import squats.testing.Designs;
import squats.testing.Programs;

/**
 * Converters that cannot wait, clock by clock: late, pausing, and behind links that come and go.
 */
class TimedNetworkTest {
  private static final int SENSORS = 3;
  private static final int SAMPLES = 24;
  private static final int FRAMES = 150;

  private static final String NETWORK =
      "sensors=3 samples=24 adc.bits=8 range=[0,256] kind=hashed fifo_depth=16 frame_sync=true presence_port=true "
          + "links=['s0->a','s0->sink','s1->sink','s1->b','s2->b','a->b','b->sink']";

  /** Every sensor keeps a path whichever links of one of these sets are down. */
  private static final int[] SPARE_LINKS = {0b0000110, 0b0101001};

  @TempDir Path dir;

  /**
   * Each sensor's samples come a fixed number of clocks late, and one at a time pauses. A frame
   * must be right by the wall clock for the sensors that it names, and name all that had no pause
   * in it or in the frame before.
   */
  @ParameterizedTest
  @CsvSource({
    // keys, clocks a sample, pulses on frame_sync, most clocks late, shortest and longest pause
    "name=dut,       1, true,  0,  1,  8",
    "name=dut,       3, false, 0,  1, 70",
    "name=dut,       1, true,  7, 16, 70",
    "name=dut,       2, false, 15, 0,  0",
    "skew=8,         3, true,  0,  9, 70",
    "skew=8,         1, false, 0,  9, 70",
    "skew=0,         1, false, 0,  1, 30",
    "skew=0,         2, true,  0,  1, 30",
    "skew=8,         1, true,  7, 16, 70",
    "skew=11,        3, true, 30, 24, 70",
    "skew=8,         2, false, 15, 0,  0",
    "frame.groups=4, 1, true,  0,  1, 70",
    "keep=peak window=3, 1, false, 0,  1, 70",
    "keep=peak window=9, 2, true,  0,  1, 70",
    "frame.groups=5, 4, false, 0,  2, 70"
  })
  @Tag("slow")
  void noSampleIsRefusedAndNoEventMisplaced(
      String keys, int every, boolean pulses, int late, int shortest, int longest)
      throws IOException {
    Model model = Designs.model(NETWORK + " " + keys);
    int window = model.design().pulses().window();
    Random random = new Random(keys.hashCode() + every + late);
    int[][] codes = new int[SENSORS][FRAMES * SAMPLES + window];
    boolean[][] paused = new boolean[SENSORS][FRAMES * SAMPLES + window];
    for (int frame = 2; frame < FRAMES - 8 && longest > 0; frame += longest > SAMPLES ? 7 : 3) {
      int from = frame * SAMPLES + (random.nextBoolean() ? 0 : random.nextInt(SAMPLES));
      int length = shortest + random.nextInt(random.nextBoolean() ? 4 : longest - shortest + 1);
      Arrays.fill(paused[random.nextInt(SENSORS)], from, from + length, true);
    }
    long[] rows = new long[(FRAMES + 3) * SAMPLES * every];
    for (int m = 0; m < SENSORS; m++) {
      for (int t = 0; t < codes[m].length; t++) {
        // A pause joins the samples on its two sides, and no peak may span it.
        boolean alone = window == 0 || (t > 0 && codes[m][t - 1] == 0 && !paused[m][t - 1]);
        codes[m][t] = alone && random.nextInt(SAMPLES) == 0 ? 1 + random.nextInt(255) : 0;
        long sync = !pulses || t % SAMPLES == 0 ? 1L << 27 + m : 0;
        rows[t * every + late * m / 2] |=
            paused[m][t] ? 0 : (long) codes[m][t] << 8 * m | 1L << 24 + m | sync;
      }
    }
    Arrays.setAll(
        rows,
        n ->
            rows[n]
                | (n % 100 < 90
                    ? (long) (random.nextInt(128) & SPARE_LINKS[n / 100 % 2]) << 30
                    : 0));

    List<String> lines = simulate(model, rows);
    int groups = model.design().frame().groups();
    assertThat(lines).hasSize(FRAMES * groups).doesNotContain("refused");
    List<List<Register>> own =
        IntStream.range(0, SENSORS).mapToObj(m -> encode(model, m, codes[m])).toList();
    int partial = 0;
    for (int n = 0; n < lines.size(); n++) {
      String[] fields = lines.get(n).split(" ");
      int named = Integer.parseInt(fields[1]);
      int frame = n / groups;
      long sum = 0;
      for (int m = 0; m < SENSORS; m++) {
        boolean[] its = paused[m];
        boolean steady =
            IntStream.range(Math.max(0, frame - 1) * SAMPLES, (frame + 1) * SAMPLES + window)
                .noneMatch(t -> its[t]);
        assertThat(!steady || (named >> m & 1) == 1).as("sensor %d in frame %d", m, frame).isTrue();
        sum |= (named >> m & 1) == 1 ? own.get(m).get(n).bits()[0] : 0;
      }
      assertThat(Long.parseLong(fields[0], 16))
          .as("frame %d, sensors %d", frame, named)
          .isEqualTo(sum);
      partial += named == 7 ? 0 : 1;
    }
    assertThat(partial > 0).isEqualTo(longest > 0);
  }

  @Test
  @Tag("slow")
  void sourcesThatCannotWaitFailANetworkWithoutAFifo() throws IOException {
    String pairs = "sensors=2 links=['s0->a','a->sink','s1->sink']";
    assertThat(
            Cli.run("cosim", Designs.file(dir, pairs), "--simulator", "icarus", "--never-wait")
                .exits(1)
                .err())
        .contains("s_axis_tready is low, and the source cannot wait");
    assertThat(
            Cli.run("cosim", Designs.file(dir, pairs + " fifo_depth=4"), "--simulator", "icarus")
                .ok()
                .err())
        .contains("the sources never waited");
  }

  @Test
  void theDatasheetSaysWhetherSourcesMustWait() throws IOException {
    Cli.run("generate", Designs.file(dir, "sensors=2"), "-o", dir).ok();
    assertThat(dir.resolve("dut.html")).content().contains("the sources must be able to wait");
    Cli.run("generate", Designs.file(dir, "sensors=2 fifo_depth=2"), "-o", dir).ok();
    assertThat(dir.resolve("dut.html"))
        .content()
        .doesNotContain("must be able to wait")
        .contains("3 samples apart");
  }

  /** Yosys follows m_axis_tready through all logic up to the next flip-flops. */
  @ParameterizedTest
  @ValueSource(strings = {"samples=8", "samples=1 events=1"})
  @Tag("slow")
  void noLogicLeadsFromARelaysReadyToTheOneBefore(String pairs) {
    RtlFiles rtl = Designs.generate(Designs.model("kind=hashed sensors=2 " + pairs), dir);
    String script =
        "read_verilog "
            + String.join(" ", rtl.sources().keySet())
            + "; hierarchy -top dut; proc; flatten; select -assert-none i:m_axis_tready %coe* o:s_axis_tready %i"
            + "; select -assert-any i:link_down %coe* o:s_axis_tready %i";
    assertThat(Programs.attempt(dir, "yosys", "-q", "-p", script).status()).isZero();
  }

  @Test
  void aSkewNeedsAFifoAndRoom() throws IOException {
    Cli.run("generate", Designs.file(dir, "sensors=2 skew=1"), "-o", dir)
        .refused("network.skew", "rtl.fifo_depth");
    Cli.run("generate", Designs.file(dir, "sensors=2 skew=4 fifo_depth=2"), "-o", dir)
        .refused("network.skew", "0 to 3");
  }

  private List<String> simulate(Model model, long[] rows) throws IOException {
    Designs.generate(model, dir);
    Files.write(dir.resolve("rows.hex"), LongStream.of(rows).mapToObj(Long::toHexString).toList());
    Path bench = Path.of("src/test/resources/network/free_running.v").toAbsolutePath();
    Programs.run(
        dir, "iverilog", "-Pfree_running.ROWS=" + rows.length, "-o", "sim", bench, "-c", "dut.f");
    return Programs.run(dir, "vvp", "-n", "sim")
        .lines()
        .filter(line -> !line.contains("$finish"))
        .toList();
  }

  private static List<Register> encode(Model model, int sensor, int[] codes) {
    List<Register> registers = new ArrayList<>();
    IntStream.of(codes).forEach(new Encoder(model, sensor, registers::add)::code);
    return registers;
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "samples=23 skew=11",
        "kind=syndrome samples=23 frame.groups=4 skew=2 frame_sync=true output_bits=8 clocks=2"
      })
  @Tag("slow")
  void sensorsThatDriftApartPassCosim(String pairs) throws IOException {
    Cli.run("cosim", Designs.file(dir, "sensors=3 fifo_depth=2 presence_port=true " + pairs)).ok();
  }
}
