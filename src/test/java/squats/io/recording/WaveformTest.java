package squats.io.recording;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Objects;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import squats.devices.chips.ChipPackets;
import squats.devices.serial.core.Core;
import squats.model.encode.Model;
import squats.model.encode.SensorSet;
import squats.testing.Cli;
import squats.testing.Designs;
import squats.testing.Programs;
import squats.util.Bits;

class WaveformTest {
  private static final String BUS =
      "$timescale~ 10 ns~$end~$scope module tb $end~$var wire 4 ! q [3:0] $end~";
  private static final String CLOCK = "$var reg 1 # clk $end~";
  private static final String END = "$upscope $end~$enddefinitions $end~";

  @TempDir Path dir;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        BUS + END + "#0~b0 !~#5~b1010 !~#10~b0 !~#20~b11 !~||0 10 0 0 3",
        BUS + END + "#0~b0 !~#5~b1010 !~#10~b0 !~#20~b11 !~|--signed --ignore-time|0 -6 0 3",
        BUS + END + "#0~b1 !~#7~b10 !~#20~|--resample 10|1 2 2",
        BUS
            + CLOCK
            + END
            + "$dumpvars~bx !~0#~$end~#1~1#~b1 !~#2~0#~#3~b10 !~1#~#4~0#~#5~1#~#6~$dumpoff~bx !~x#~$end~#9~||1 2",
        "$var real 64 a v $end $var integer 32 b n $end $enddefinitions $end #0 r-1.5 a b11111111111111111111111111111110 b #1 r2e3 a~||-1.5 2000 / -2 -2",
        "$var wire 1 a d [1] $end $var wire 1 b d [0] $end $enddefinitions $end #0 1a 0b #1 Hb~||2 3"
      })
  void isASignal(String waveform, String options, String samples) throws IOException {
    assertThat(Fixtures.samples(dir, Fixtures.text(waveform), Objects.toString(options, "")))
        .isEqualTo(samples);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        BUS + END + "#0~b0 !~#5~bz !~#9~b1 !~|unknown (x or z)",
        BUS + END + "#0~b0 !~#5~b1 ?~|:11: \"b1 ?\" is no change",
        BUS + END + "#5~b0 !~#4~|goes back",
        BUS + END + "#0~b11111 !~|more bits",
        BUS + END + "#0~b0 !~#1~b1|cut",
        BUS + END + "#0~b0 !~#1~#2~$dumpoff~$end~#7~$dumpon~b1 !~$end~|has a gap",
        BUS + END + "#0~b0 !~#1~b1 !~#999999999~|--resample",
        BUS + "|cut"
      })
  void isRefused(String waveform, String message) throws IOException {
    Fixtures.inspect(dir, Fixtures.text(waveform), "").refused(message);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "output_bits=16 fifo_depth=4 clocks=2",
        "sensors=2 kind=syndrome presence_port=true"
      })
  void theWaveformOfACoreDecodesAsItsDumpDoes(String pairs) throws IOException {
    Model model = Designs.model(pairs);
    Core core = new Core(model.design());
    Path design = Designs.file(dir, pairs);
    Designs.generate(model, dir);
    Path signal =
        Files.write(
            dir.resolve("signal.csv"),
            IntStream.range(0, 48)
                .mapToObj(
                    i ->
                        String.join(
                            " ",
                            Collections.nCopies(
                                core.sensors(), "" + (i % 11 == 3 ? i % 3 + 1 : 0))))
                .toList());
    Files.writeString(
        dir.resolve("tb.v"),
        """
        module tb;
          reg clk = 0, run = 0, ready = 0;
          integer i = 0;
          wire [%1$d-1:0] taken;
          wire [7:0] code = 3 + (i %% 11 == 3 ? i %% 3 + 1 : 0);
          dut core (.aclk(clk), .aresetn(run), %2$s .s_axis_tdata({%1$d{code}}), .s_axis_tvalid({%1$d{run && i < 48 && &taken && ready}}),
              .s_axis_tready(taken), .m_axis_tready(ready));
          always #5 clk = !clk;
          always @(posedge clk) begin
            ready <= $random;
            if (run && i < 48 && &taken && ready) i <= i + 1;
          end
          initial begin
            $dumpfile("wave.vcd");
            $dumpvars(0, tb);
            #202 run = 1;
            #6000 $finish;
          end
        endmodule
        """
            .formatted(
                core.sensors(),
                pairs.contains("clocks")
                    ? ".m_aclk(clk), .m_aresetn(run),"
                    : core.sensors() > 1 ? ".link_down(2'b0)," : ""));
    Programs.run(dir, "iverilog", "-o", "tb", "tb.v", "-c", "dut.f");
    Programs.run(dir, "vvp", "-n", "tb");
    String events =
        Cli.pipe(Cli.run("encode", design, signal).ok().out(), "decode", design, "-").ok().out();
    assertThat(events.lines()).hasSizeGreaterThan(5);
    assertThat(Cli.run("decode", design, dir.resolve("wave.vcd")).ok().out()).isEqualTo(events);
    Cli.run("decode", Designs.file(dir, "codebook.bits=200"), dir.resolve("wave.vcd"))
        .refused("has no m_axis_tdata of 200 bits");
  }

  @Test
  void aPortIsReadBeforeEachEdgeAndOnlyForOneRun() throws IOException {
    Path design = Designs.file(dir, "overflow=flag");
    String word =
        new BigInteger(
                Bits.hex(Designs.encode(Designs.model("overflow=flag"), 3, 5).get(0).bits(), 48),
                16)
            .toString(2);
    String port =
        "$scope module c $end $var wire 1 a aclk $end $var wire 1 r aresetn $end $var wire 48 d m_axis_tdata $end $var wire 1 v m_axis_tvalid $end $var wire 1 y m_axis_tready $end $upscope $end\n";
    String run = "$enddefinitions $end\n#0 0a 1r 1v 1y b" + word + " d\n#1 1a 0v bx d\n#2 0a\n";
    assertThat(Cli.pipe(port + run, "decode", design, "-").ok().out())
        .endsWith("\n0,0,1,5,2,unique\n");
    Cli.pipe(port + run + "1v\n#3 1a\n", "decode", design, "-").refused("at #3, tdata is unknown");
    Cli.pipe(port + run + "0r\n#3 1a\n#4 0a 1r 1v b0 d\n#5 1a\n", "decode", design, "-")
        .refused("was reset");
    Cli.pipe(
            port + port.replace("module c", "module e").replace(" d ", " D ") + run,
            "decode",
            design,
            "-")
        .refused("several output ports");
  }

  @Test
  void aChipsLinkIsReadToo() throws IOException {
    String pairs = "transport=packets sensors=2 sample_clocks=4";
    Model model = Designs.model(pairs);
    StringBuilder waveform =
        new StringBuilder(
            "$var wire 1 a aclk $end $var wire 8 d tx_data $end $var wire 1 v tx_valid $end $enddefinitions $end\n");
    int time = 0;
    for (byte value :
        new ChipPackets(model)
            .write(Designs.encode(model, 3, 5).get(0).withPresent(SensorSet.all(2), 2), 0, 0)) {
      waveform.append(
          "#"
              + time++
              + " 0a 1v b"
              + Integer.toBinaryString(value & 0xff)
              + " d\n#"
              + time++
              + " 1a\n");
    }
    assertThat(Cli.pipe(waveform.toString(), "decode", Designs.file(dir, pairs), "-").ok().out())
        .endsWith("\n0,0,1,5,2,unique\n");
  }
}
