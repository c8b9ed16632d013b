package squats.hardware.cosim;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import squats.devices.serial.core.Core;
import squats.hardware.rtl.OutputStage;
import squats.testing.Cli;
import squats.testing.Designs;
import squats.testing.Programs;

/** The presence port, from a failing link to {@code decode}. */
class PresenceTest {
  private static final String NETWORK = "sensors=3 kind=hashed presence_port=true ";

  /**
   * Four silent frames, of which the last two lack sensor 1. It prints each beat as an export does.
   */
  private static final String BENCH =
      """
      module tb;
        reg clock = 0;
        integer t = -3;
        wire [%d:0] data;
        wire [2:0] presence;
        wire [%d:0] user;
        wire valid, last;
        always #5 clock = !clock;
        dut dut (.aclk(clock), .aresetn(t >= 0), .s_axis_tdata({3{8'd3}}), .s_axis_tvalid({3{t >= 0 && t %% 100 < 8}}),
                 .link_down({1'b0, t >= 190, 1'b0}), .m_axis_tdata(data), .m_axis_tvalid(valid), .m_axis_tready(1'b1),
                 .m_axis_tlast(last), .m_axis_tuser(user), .m_presence(presence));
        initial $display("u/m_axis_tdata,u/m_axis_tvalid,u/m_axis_tready,u/m_axis_tlast,u/m_axis_tuser,u/m_presence[2:0]");
        always @(posedge clock) begin
          t <= t + 1;
          if (t >= 0 && valid) $display("%%h,1,1,%%b,%%h,%%b", data, last, user, presence);
          if (t == 390) $finish(0);
        end
      endmodule
      """;

  @TempDir Path dir;

  @ParameterizedTest
  @ValueSource(strings = {"", "fifo_depth=2", "output_bits=8", "fifo_depth=8 output_bits=8"})
  void aCaptureNamesTheSensorThatWasCutOff(String pairs) throws IOException {
    Path design = Designs.file(dir, NETWORK + pairs);
    Designs.generate(Designs.model(NETWORK + pairs), dir);
    OutputStage output = new Core(Designs.design(NETWORK + pairs)).output();
    Files.writeString(
        dir.resolve("tb.v"), BENCH.formatted(output.beatBits() - 1, output.userBits() - 1));
    Programs.run(dir, "iverilog", "-o", "sim", "-c", "dut.f", "tb.v");
    String export = Programs.run(dir, "vvp", "-n", "sim");
    List<Path> captures = new ArrayList<>(List.of(Files.writeString(dir.resolve("a.csv"), export)));
    if (output.framed()) {
      String hex =
          export.lines().skip(1).map(row -> row.substring(0, 2)).collect(Collectors.joining());
      captures.add(Files.write(dir.resolve("a.bin"), HexFormat.of().parseHex(hex)));
    }
    for (Path capture : captures) {
      Cli decoded = Cli.run("decode", design, capture, "--strict").exits(1);
      assertThat(decoded.out().lines().skip(1)).containsExactly("2,1,,,,partial", "3,1,,,,partial");
      assertThat(decoded.err()).doesNotContain("does not say");
    }
  }

  @Test
  void anExportMayHaveSingleBitsOrNoneButNotSome() throws IOException {
    Path design = Designs.file(dir, NETWORK);
    String head = "tdata,tvalid,tready";
    String row = "\n000000000000,1,1";
    assertThat(
            Cli.pipe(
                    head + ",presence_0,presence_1,presence_2" + row + ",0,1,1",
                    "decode",
                    design,
                    "-")
                .ok()
                .out())
        .endsWith("\n0,0,,,,partial\n");
    assertThat(Cli.pipe(head + row, "decode", design, "-").ok().err()).contains("does not say");
    assertThat(Cli.pipe(head + ",presence[1:0]" + row + ",3", "decode", design, "-").exits(2).err())
        .contains("3 bits of presence");
    assertThat(Cli.pipe(head + ",presence[3:0]" + row + ",f", "decode", design, "-").exits(2).err())
        .contains("more than 3 sensors");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {Designs.DIAMOND, "kind=toy-xor sensors=9 codebook.bits=289 output_bits=64"})
  @Tag("slow")
  void thePortEqualsTheModelWhileLinksFail(String pairs) throws IOException {
    Cli.run("cosim", Designs.file(dir, NETWORK + pairs), "--frames", 5).ok();
  }

  @Test
  void thePortNeedsANetworkAndItsOwnName() throws IOException {
    Cli.run("generate", Designs.file(dir, "presence_port=true"), "-o", dir)
        .refused("rtl.presence_port", "network.sensors");
    Cli.run("generate", Designs.file(dir, NETWORK + "name=m_presence"), "-o", dir).refused("ports");
  }
}
