package squats.hardware.cosim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import squats.hardware.rtl.Unit;
import squats.hardware.tools.Lint;
import squats.testing.Cli;
import squats.testing.Designs;
import squats.testing.Programs;

class ChipCosimTest {
  private static final String CHIPS = "transport=packets sensors=2 sample_clocks=4 ";
  private static final String RELAYED = CHIPS + "kind=syndrome links=['s0->a','s1->a','a->sink'] ";

  @TempDir Path dir;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "sensors=3 reset=async threshold_port=true " + Designs.DIAMOND,
        "sensors=3 kind=syndrome samples=25 frame.groups=3 adc.groups=2 sample_clocks=7 byte_clocks=2 links=['s0->a','s1->a','a->b','s2->b','b->sink']",
        "samples=1 events=1 sample_clocks=21 rom=case interface=thermometer link_delay=0",
        "sensors=7 kind=syndrome events=3 samples=9",
        "kind=syndrome samples=10 frame.groups=2 sample_clocks=12 timestamp=port links=['s0->a','s1->a','a->sink']",
        "kind=syndrome samples=20 adc.bits=5 range=[0,32] baseline=12 threshold=2 keep=peak window=3 tracking=2",
        "kind=hashed samples=21 sample_clocks=1 link_delay=300 links=['s0->a','a->b','b->sink','s1->sink']"
      })
  @Tag("slow")
  void everyFrameIsExactAndEachNodeStandsAlone(String pairs) throws IOException {
    Path design = Designs.file(dir, CHIPS + pairs);
    Cli.run("generate", design, "-o", dir, "--testbench").ok();
    assertThat(Cli.run("cosim", design, "--rtl", dir, "--frames", 200).ok().err())
        .contains("a clock of its own");
    for (Unit chip : Designs.hardware(CHIPS + pairs).rtl().tops()) {
      String list = chip.name() + ".f";
      assertThat(Lint.remarks(dir, "--default-language", "1364-2005", "-f", list)).isEmpty();
      Programs.run(dir, "iverilog", "-g2005", "-o", "tb", chip.name() + "_sq_tb.v", "-c", list);
      assertThat(Programs.run(dir, "vvp", "-n", "tb")).contains("PASS");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '"',
      textBlock =
          """
      dut_sq_packet_receiver.v # ends && checks && # ends && # the packet names
      dut_sq_packet_receiver.v # inside_q <= first || (inside_q && !ends) # inside_q <= inside_q ? !ends && !first : first # working path
      dut_a.v # .WAIT_FRAMES(3) # .WAIT_FRAMES(0) # working path
      dut_sq_relay_core.v # chosen_q <= has # chosen_q <= chosen_q | has # the packet names
      dut_sq_frame_aligner.v # running_q <= !(fresh_q && open_q) # running_q <= 1'b1 # frame
      dut_sq_frame_aligner.v # !numbered_q || follows # 1'b1 # frame
      """)
  @Tag("slow")
  void aBrokenNodeFails(String file, String right, String wrong, String message)
      throws IOException {
    Path design = Designs.mutant(dir, RELAYED, file, right, wrong);
    assertThat(Cli.run("cosim", design, "--rtl", dir).exits(1).err()).contains("FAILED", message);
  }

  @Test
  void oneNodeIsSimulatedAlone() throws IOException {
    Path design = Designs.mutant(dir, RELAYED, "dut_sq_relay_core.v", "parity ^ (", "parity | (");
    assertThat(Cli.run("cosim", design, "--node", "a", "--simulator", "icarus").ok().err())
        .contains("equals the model");
    Cli.run("cosim", design, "--rtl", dir, "--node", "s1", "--simulator", "icarus").ok();
    assertThat(
            Cli.run("cosim", design, "--rtl", dir, "--node", "a", "--simulator", "icarus")
                .exits(1)
                .err())
        .contains("FAILED", "of dut_a");
    Cli.run("cosim", design, "--node", "sink").refused("--node", "the nodes are s0, s1, a");
  }

  @Test
  @Tag("slow")
  void exactlyTheFramesOfAFailedLinkArePartial() throws IOException {
    Path design = Designs.file(dir, RELAYED);
    Path signal =
        Files.write(
            dir.resolve("signal.csv"),
            IntStream.range(0, 80)
                .mapToObj(i -> (i % 8 == 1 ? 2 : 0) + "," + (i % 8 == 7 ? -1 : 0))
                .toList());
    Cli.run(
            "run",
            design,
            signal,
            "--column",
            "1-2",
            "--fail",
            "s1->a@3-5",
            "--fail",
            "a->sink@7",
            "-o",
            dir.resolve("out"))
        .ok();
    List<String> expected = new ArrayList<>();
    for (int frame = 0; frame < 10; frame++) {
      expected.addAll(
          frame == 7
              ? List.of("7,,,,,dropped")
              : frame >= 3 && frame <= 5
                  ? List.of(frame + ",0,1,5,2,partial", frame + ",1,,,,partial")
                  : List.of(frame + ",0,1,5,2,unique", frame + ",1,7,2,-1,unique"));
    }
    assertThat(Files.readAllLines(dir.resolve("out/events.csv")).stream().skip(1))
        .containsExactlyElementsOf(expected);
    assertThat(
            Cli.run("decode", design, dir.resolve("out/received.bin")).ok().out().lines().skip(1))
        .containsExactlyElementsOf(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "sample_clocks=1 | cannot keep up",
        "sample_clocks=8 keep=peak | a shorter pulse.window",
        "byte_clocks=3 | network.byte_clocks to at most 1",
        "link_delay=100000 | can hold only 64",
        "fifo_depth=4 | rtl.fifo_depth",
        "output_bits=8 correct_flips=1 | dropped whole",
        "zero_to_one=0.01 | dropped whole",
        "samples=400 frame.groups=33 | at most 32 groups",
        "sensors=1 | needs several sensors",
        "transport=wires | is read only with",
        "name=first links=['s0->match','s1->match','match->sink'] | first_match"
      })
  void whatCannotWorkIsRefused(String pairs, String message) throws IOException {
    Cli.run("generate", Designs.file(dir, CHIPS + pairs), "-o", dir.resolve("rtl"))
        .refused(message);
  }

  @Test
  void planAndCostGiveEachNodeAndItsLink() throws IOException {
    Path design = dir.resolve("planned.toml");
    Object[] plan = {
      "plan",
      "--samples",
      255,
      "--events",
      2,
      "--adc-bits",
      8,
      "--sensors",
      2,
      "--kind",
      "syndrome",
      "--transport",
      "packets",
      "--seconds",
      0.2,
      "-o",
      design,
      "--json",
      "--byte-clocks",
      4
    };
    JsonObject planned = Cli.run(plan).ok().json().getAsJsonObject("chips");
    JsonObject cost = Cli.run("cost", design, "--target", "ice40", "--json").ok().json();
    assertThat(planned).isEqualTo(cost);
    assertThat(cost.getAsJsonArray("nodes").asList())
        .map(node -> node.getAsJsonObject().get("node").getAsString())
        .containsExactly("s0", "s1", "sink");
    // 3 of header, 1 of sensors, 35 bits of sums, 1 of count and 5 of checksum; (255 / 1.05 - 4) /
    // 15.
    assertThat(cost.getAsJsonObject("link").get("packet_bytes").getAsInt()).isEqualTo(15);
    assertThat(cost.getAsJsonObject("link").get("most_byte_clocks").getAsInt()).isEqualTo(15);
    plan[plan.length - 1] = 16;
    Cli.run(plan).refused("cannot keep up");
  }

  @Test
  @Tag("slow")
  @Tag("long")
  void eachNodesEstimateIsCloseToYosys() throws IOException {
    JsonObject cost =
        Cli.run(
                "cost",
                Designs.file(dir, CHIPS + "kind=hashed samples=100 adc.bits=8 codebook.bits=128"),
                "--target",
                "ecp5",
                "--synthesize",
                "--json")
            .ok()
            .json();
    assertThat(cost.getAsJsonArray("nodes").asList())
        .hasSize(3)
        .allSatisfy(
            node -> {
              for (String key : List.of("luts", "flip_flops")) {
                assertThat(
                        node.getAsJsonObject().getAsJsonObject("estimate").get(key).getAsDouble())
                    .isCloseTo(
                        node.getAsJsonObject().getAsJsonObject("measured").get(key).getAsDouble(),
                        withinPercentage(key.equals("luts") ? 25 : 5));
              }
            });
  }

  @Test
  void aSensorThatIsResetWithinALongSyncSkipsThatFrame() {
    Designs.generate(Designs.model(CHIPS + "samples=32"), dir);
    Programs.run(
        dir,
        "iverilog",
        "-o",
        "sim",
        Path.of("src/test/resources/network/reset_in_sync.v").toAbsolutePath(),
        "-c",
        "dut_s0.f");
    assertThat(
            Programs.run(dir, "vvp", "-n", "sim").lines().filter(line -> line.startsWith("frame")))
        .containsExactly("frame 1", "frame 3", "frame 4");
  }

  /** With more than 64 sums, the Verilog loops over them. */
  @Test
  @Tag("slow")
  void aLongSyndromeRegisterIsExactToo() throws IOException {
    Path design = Designs.file(dir, RELAYED + "samples=31 events=33");
    Cli.run("generate", design, "-o", dir).ok();
    assertThat(Lint.remarks(dir, "-f", "dut_s1.f")).isEmpty();
    Cli.run("cosim", design, "--rtl", dir, "--frames", 40).ok();
  }
}
