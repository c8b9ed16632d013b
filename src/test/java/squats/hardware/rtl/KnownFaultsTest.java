package squats.hardware.rtl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import squats.devices.serial.core.Core;
import squats.hardware.cosim.Verilator;
import squats.hardware.tools.Child;
import squats.hardware.tools.Lint;
import squats.io.template.Templates;
import squats.testing.Cli;
import squats.testing.Designs;
import squats.testing.Programs;

/** Faults that users of other generators have met. */
class KnownFaultsTest {
  private static final String EVERYTHING =
      "sensors=3 "
          + Designs.DIAMOND
          + " frame.groups=2 adc.groups=2 interface=thermometer fifo_depth=8 clocks=2 output_bits=8 threshold_port=true frame_sync=true presence_port=true registered_ready=true";

  @TempDir Path dir;

  private Path generate(String pairs, String into) throws IOException {
    Cli.run("generate", Designs.file(dir, pairs), "-o", dir.resolve(into), "--testbench").ok();
    return dir.resolve(into);
  }

  private static String simulate(Path rtl) {
    Programs.run(rtl, "iverilog", "-g2005", "-o", "tb", "dut_sq_tb.v", "-c", "dut.f");
    Child.Result result = Programs.attempt(rtl, "vvp", "tb");
    assertThat(result.status() != 0)
        .as(result.output())
        .isEqualTo(result.output().contains("FAIL") || result.output().contains("ERROR"));
    return result.output();
  }

  private static String yosys(Path rtl, String script) throws IOException {
    return Programs.run(
        rtl,
        "yosys",
        "-q",
        "-p",
        "read_verilog -defer "
            + String.join(" ", Files.readAllLines(rtl.resolve("dut.f")))
            + "; "
            + script);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        EVERYTHING,
        "kind=hashed fifo_depth=2",
        "samples=1 events=1 levels=1 range=[0,2] codebook.bits=1 kind=bernoulli"
      })
  @Tag("slow")
  void theSelfCheckingTestbenchPassesAndCanFail(String pairs) throws IOException {
    Path rtl = generate(pairs, "rtl");
    assertThat(simulate(rtl)).contains("PASS").doesNotContain("FAIL");
    Path register = rtl.resolve("dut_sq_register.v");
    Files.writeString(register, Files.readString(register).replace("kept | word", "data_q | word"));
    assertThat(simulate(rtl)).contains("FAIL: beat").doesNotContain("PASS");
    Files.delete(rtl.resolve("dut_sq_tb_inputs.hex"));
    assertThat(simulate(rtl)).contains("FAIL").doesNotContain("PASS");
  }

  @Test
  @Tag("slow")
  void aRomImageIsFoundByItsParameterAndAMissingOneStopsEveryTool() throws IOException {
    Path rtl = generate("", "rtl");
    Files.move(rtl.resolve("dut_rom.hex"), dir.resolve("far away.hex"));
    assertThat(simulate(rtl)).contains("ERROR", "set ROM_FILE").doesNotContain("PASS");
    assertThatThrownBy(() -> yosys(rtl, "synth_ice40 -top dut"))
        .hasMessageContaining("dut_rom.hex");
    Path bench = rtl.resolve("dut_sq_tb.v");
    Files.writeString(
        bench,
        Files.readString(bench)
            .replace("dut dut (", "dut #(.ROM_FILE(\"../far away.hex\")) dut ("));
    assertThat(simulate(rtl)).contains("PASS");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "kind=hashed fifo_depth=2 output_bits=8",
        "output_bits=8 registered_ready=true",
        "threshold_port=true fifo_depth=2 clocks=2 output_bits=32",
        "interface=thermometer levels=30 threshold_port=true fifo_depth=8 clocks=2"
      })
  void theStatedLatencyIsTheTrueOne(String pairs) throws IOException {
    Path rtl = generate(pairs + " samples=1 events=1", "rtl");
    Files.writeString(
        rtl.resolve("dut_sq_tb.v"),
        """
        module tb;
          reg clock = 0;
          integer edges = -20;
          wire valid;
          always #5 clock = !clock;
          dut dut (.aclk(clock), .aresetn(edges > -18), .s_axis_tvalid(edges == 0), .m_axis_tvalid(valid), .m_axis_tready(1'b1)%s);
          always @(posedge clock) begin
            edges <= edges + 1;
            if (valid === 1'b1 || edges == 99) begin $display("latency %%0d.", edges); $finish; end
          end
        endmodule
        """
            .formatted(
                ", .s_axis_tdata(0)"
                    + (pairs.contains("clocks")
                        ? ", .threshold(0), .m_aclk(clock), .m_aresetn(edges > -18)"
                        : "")));
    assertThat(simulate(rtl))
        .contains("latency " + new Core(Designs.design(pairs)).outputLatency() + ".");
  }

  /** The image ends in a line of 12 digits. */
  @ParameterizedTest
  @ValueSource(ints = {2, 7, 12, 13, 100})
  void aCutRomImageStopsTheSimulation(int lost) throws IOException {
    Path rtl = generate("", "rtl");
    String image = Files.readString(rtl.resolve("dut_rom.hex"));
    Files.writeString(rtl.resolve("dut_rom.hex"), image.substring(0, image.length() - lost) + "\n");
    assertThat(simulate(rtl)).contains("missing or cut").doesNotContain("PASS");
    for (String simulator : List.of("verilator", "icarus")) {
      assertThat(
              Cli.run("cosim", Designs.file(dir, ""), "--rtl", rtl, "--simulator", simulator)
                  .exits(1)
                  .err())
          .contains("missing or cut");
    }
  }

  @Test
  void aWholeRomImageMayBeSavedInAnotherWay() throws IOException {
    Path rtl = generate("", "rtl");
    String image = Files.readString(rtl.resolve("dut_rom.hex"));
    for (String saved :
        List.of(image.strip(), image.replace("\n", "\r\n"), "// ROM\n" + image + "\n// end\n")) {
      Files.writeString(rtl.resolve("dut_rom.hex"), saved);
      assertThat(simulate(rtl)).contains("PASS");
    }
  }

  @Test
  void withoutItsTimescaleACoreFollowsAFileThatHasNone() throws IOException {
    Path rtl = generate("timescale=false", "rtl");
    Files.writeString(rtl.resolve("mine.v"), "module mine;\n  dut dut ();\nendmodule\n");
    String[] files = {"-Wno-PINMISSING", "mine.v", "-f", "dut.f"};
    assertThat(Lint.remarks(rtl, files)).isEmpty();
    assertThat(simulate(rtl)).contains("PASS");
    generate("", "rtl");
    assertThatThrownBy(() -> Lint.remarks(rtl, files)).hasMessageContaining("TIMESCALEMOD");
  }

  /** The values are those of Vivado's UG901 and of Quartus's guide to design compilation. */
  @Test
  void attributesAndGuardsAreThoseThatVendorsDocument() {
    for (String pairs : List.of("fifo_depth=2", "fifo_depth=8 rom=case")) {
      String text = String.join("", Designs.generate(Designs.model(pairs), dir).sources().values());
      assertThat(
              Pattern.compile("\\w+style = \"\\w+\"")
                  .matcher(text)
                  .results()
                  .map(MatchResult::group))
          .isNotEmpty()
          .allMatch(
              attribute ->
                  attribute.matches(
                      "r[ao]m_style = .block.|ram_style = .registers.|r[ao]mstyle = .logic.|ramstyle = .no_rw_check."));
      assertThat(text.replaceAll("(?s)// synthesis translate_off.*?// synthesis translate_on", ""))
          .doesNotContain("SYNTHESIS", "$display", "$fopen", "$finish");
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        EVERYTHING + " rom=case",
        Designs.HASHED_HUGE + " samples=16777216 output_bits=64"
      })
  void literalsAreSizedAndNoDirectiveLeaks(String pairs) {
    RtlFiles rtl = Designs.generate(Designs.model(pairs), dir);
    assertThat(rtl.sources().values())
        .allSatisfy(
            text -> {
              assertThat(text.replaceAll("//.*", ""))
                  .doesNotContainPattern("(?<![\\w'])\\d{10,}")
                  .doesNotContainPattern("(?<!\\d)'[bodh]")
                  .doesNotContain("`define");
              assertThat(text).endsWith("endmodule\n\n`resetall\n");
            });
  }

  @Test
  void twoCoresShareAProjectAndTheNextFileKeepsItsDefaults() throws IOException {
    generate("name=a", "rtl");
    Path rtl = generate("name=a_adc kind=hashed", "rtl");
    Files.writeString(
        rtl.resolve("mine.v"),
        "module mine; assign implicit_net = 1'b1; initial $printtimescale; endmodule\n");
    Programs.run(rtl, "iverilog", "-o", "both", "-c", "a.f", "-c", "a_adc.f", "mine.v");
    assertThat(Programs.run(rtl, "vvp", "both")).contains("(mine) is 1s / 1s");
  }

  /** But for a packet's copy of its register, which counts only while it is valid. */
  @ParameterizedTest
  @ValueSource(
      strings = {EVERYTHING + " clocks=1", "kind=hashed registered_ready=true", "rom=case"})
  @Tag("slow")
  void anAsynchronousResetReachesEveryFlipFlopAndNoRam(String pairs) throws IOException {
    String script =
        "hierarchy -top dut; proc; flatten; opt; memory -nomap; opt; select -assert-min 8 t:$adff*; select -assert-none t:$dff* t:$sdff* %u w:*u_packer.packet_q w:*u_packer.marks_q %u w:*u_packer.presence_q %u %a %ci1:+[Q] %d";
    assertThat(
            yosys(
                generate(pairs + " reset=async", "rtl"),
                script
                    + "; select -assert-none w:*resetn %co1:+[RD_ARST,RD_SRST,WR_EN] t:$mem_v2 %i"))
        .isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"synth_ice40, SB_RAM40_4K", "synth_ecp5, *16KD"})
  @Tag("slow")
  void aSmallRomStaysInBlockRamUnderEitherReset(String synthesis, String cell) throws IOException {
    assertThat(
            yosys(
                generate("reset=async", "rtl"),
                synthesis + " -top dut; select -assert-min 1 t:" + cell))
        .isEmpty();
  }

  /** Verilator's change log dates all of these to before version 4. */
  @Test
  void theTestbenchNeedsNothingOfOneVerilatorVersion() {
    assertThat(Verilator.VERILATE.stream().filter(argument -> argument.startsWith("-")))
        .isSubsetOf(
            "--cc",
            "--prefix",
            "--top-module",
            "--Mdir",
            "-O3",
            "--x-assign",
            "--x-initial",
            "-Wno-fatal");
    assertThat(Templates.resource("verilator-tb/testbench.cpp"))
        .contains("sc_time_stamp")
        .doesNotContain("VerilatedContext", "rootp");
  }

  @Test
  void regenerationLeavesNoStaleFileAndKeepsOthers() throws IOException {
    Path rtl = generate(EVERYTHING, "rtl");
    Files.writeString(rtl.resolve("notes.txt"), "mine");
    generate("kind=hashed", "rtl");
    assertThat(rtl.toFile().list())
        .containsExactlyInAnyOrder(
            Stream.concat(
                    Stream.of(generate("kind=hashed", "fresh").toFile().list()),
                    Stream.of("notes.txt"))
                .toArray(String[]::new));
  }
}
