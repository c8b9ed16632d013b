package squats.hardware.cosim;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import squats.hardware.cost.Measured;
import squats.hardware.cost.Measuring;
import squats.hardware.cost.Target;
import squats.testing.Cli;
import squats.testing.Designs;

@Tag("slow")
class ListRtlTest {
  private static final String CODES = "adc.bits=6 range=[0,64] baseline=24 threshold=3 samples=30 ";
  private static final String MEASURED =
      CODES + "kind=list keep=peak window=3 measure=['area','width','flags']";

  @TempDir Path dir;

  @ParameterizedTest
  @ValueSource(
      strings = {
        MEASURED
            + " tracking=3 threshold_port=true frame_sync=true registered_ready=true reset=async",
        "kind=list samples=1 events=1 levels=1 range=[0,2] output_bits=8 packet_registers=2",
        Designs.LADDER
            + " kind=list keep=peak measure=['width'] interface=thermometer fifo_depth=2 clocks=2",
        CODES
            + "kind=packed codebook.bits=19 gap_order=0 before=12 after=2 threshold_port=true polarity=negative output_bits=16 packet_registers=3 fifo_depth=4 clocks=2",
        "kind=packed samples=16 adc.bits=4 range=[0,16] step_order=4",
        "kind=packed samples=1 levels=1 range=[0,2] end_zeros=0 after=1 reset=async"
      })
  void aListLintsCleanAndEqualsTheModel(String pairs) throws IOException {
    Designs.verify(dir, pairs);
  }

  @Test
  void aWaveformEndsWithTheRecording() throws IOException {
    Path design =
        Designs.file(
            dir,
            "kind=list samples=16 events=1 adc.bits=8 range=[0,256] baseline=20 threshold=5 after=3");
    Path signal = Files.writeString(dir.resolve("s.txt"), "20\n".repeat(18) + "90\n50\n");
    String events =
        "frame,sensor,index,code,value,status\n1,0,2,90,90,unique\n1,0,3,50,50,unique\n";
    Path out = dir.resolve("out");
    assertThat(
            Cli.run("run", design, signal, "-o", out, "--simulator", "icarus", "--strict")
                .ok()
                .err())
        .contains("2 of 2 recovered, 0 missed, 0 false");
    assertThat(out.resolve("events.csv")).hasContent(events);
    assertThat(
            Cli.pipe(Cli.run("encode", design, signal).ok().out(), "decode", design, "-")
                .ok()
                .out())
        .isEqualTo(events);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
    dut_sq_meter.v # size < lowest # size <= lowest
    dut_sq_meter.v # continues && !splits # continues
    dut_sq_meter.v # clipped || share[SATURATED_OFFSET] # clipped
    """)
  void aFaultInTheMeterIsFound(String file, String right, String wrong) throws IOException {
    assertThat(
            Cli.run(
                    "cosim",
                    Designs.mutant(dir, MEASURED, file, right, wrong),
                    "--rtl",
                    dir,
                    "--simulator",
                    "icarus",
                    "--frames",
                    0)
                .exits(1)
                .err())
        .contains("FAILED");
  }

  @ParameterizedTest
  @CsvSource({
    "kind=list samples=4095 events=8, 80",
    "kind=packed samples=65536 codebook.bits=64, 800"
  })
  @Tag("long")
  void aBareCoreIsSmallAndFast(String pairs, int luts) {
    Measured core =
        Measuring.DEFAULT.measure(
            Designs.hardware(pairs + " adc.bits=12 threshold=0.2").top(), Target.ICE40, true);
    assertThat(core.resources().logic()).isLessThanOrEqualTo(luts);
    assertThat(core.megahertz().orElseThrow()).isGreaterThan(120);
  }
}
