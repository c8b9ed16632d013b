package squats.hardware.cosim;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import squats.testing.Cli;
import squats.testing.Designs;
import squats.testing.Programs;

/** Lanes, channels, the control port and time stamps in the RTL. */
@Tag("slow")
class IntakeCosimTest {
  private static final String CODES =
      "samples=16 adc.bits=5 range=[0,32] baseline=12 threshold=3 kind=list ";
  private static final String OWN_LEVELS =
      "samples=4 channels=3 baseline=[12,20,5] threshold=[3,1,2] ";

  @TempDir Path dir;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "lanes=8 keep=peak window=5 tracking=2 measure=['area','flags'] fifo_depth=4 control=axi-lite output_bits=32 timestamp=port",
        "lanes=4 kind=packed before=2 after=5 fifo_depth=4 clocks=2",
        "lanes=2 samples=64 kind=syndrome fifo_depth=2 polarity=negative",
        "lanes=4 frame_sync=true threshold_port=true reset=async interface=twos-complement",
        OWN_LEVELS
            + "keep=peak window=2 tracking=2 fifo_depth=4 output_bits=8 timestamp=count frame_sync=true packet_registers=2",
        "samples=1 events=1 keep=peak window=9 output_bits=64 timestamp=port registered_ready=true",
        "kind=hashed sensors=2 fifo_depth=4 clocks=2 output_bits=16 presence_port=true timestamp=count",
        OWN_LEVELS + "kind=packed before=1 after=2 control=axi-lite frame_sync=true",
        "samples=4 channels=2 kind=hashed threshold_port=true registered_ready=true",
        "control=axi-lite kind=syndrome keep=peak window=3 reset=async"
      })
  void theRtlEqualsTheModel(String pairs) throws IOException {
    Designs.verify(dir, CODES + pairs);
  }

  @Tag("long")
  @Test
  void soDoesThatOfSixteenLanes() throws IOException {
    Designs.verify(dir, CODES + "lanes=16 frame_sync=true threshold_port=true");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '"',
      textBlock =
          """
      lanes=4 fifo_depth=4 # dut_sq_backlog.v # level >= LIMIT # level > LIMIT
      lanes=4 keep=peak # dut_sq_selector.v # running && past_half_q[i] # 1'b0
            output_bits=8 timestamp=port # dut_sq_stamper.v # stamps[write_q] <= now # stamps[write_q] <= {1'b0, now[46:0]}
      channels=3 # dut.v # .last(s_axis_tlast) # .last(1'b0)
      control=axi-lite # dut_sq_control.v # if (between_d) {baseline_q # {baseline_q
      control=axi-lite # dut_sq_control.v # value <= 32'd2 # value <= 32'd3
      control=axi-lite # dut_sq_control.v # {31'd0, found} # {31'd0, taken}
      control=axi-lite # dut_sq_bus.v # answered_q && !s_axil_bready # 1'b0
      """)
  void aPlantedFaultIsCaught(String pairs, String file, String right, String wrong)
      throws IOException {
    Path design = Designs.mutant(dir, CODES + pairs, file, right, wrong);
    assertThat(
            Cli.run("cosim", design, "--rtl", dir, "--simulator", "icarus", "--frames", 50)
                .exits(1)
                .err())
        .contains("FAILED");
  }

  /**
   * No co-simulation is long enough to carry, so this bench starts the counter just short of it.
   */
  @Test
  void readingACountersLowWordHoldsItsHighOne() throws IOException {
    Designs.generate(Designs.model(CODES + "control=axi-lite"), dir);
    Programs.run(
        dir,
        "iverilog",
        "-o",
        "tb",
        "-c",
        "dut.f",
        Path.of("src/test/resources/control/carry.v").toAbsolutePath().toString());
    assertThat(Programs.run(dir, "vvp", "-n", "tb").lines())
        .hasSize(12)
        .isSorted()
        .doesNotHaveDuplicates()
        .allMatch(count -> count.matches("00000000ffffff..|00000001000000.."))
        .anyMatch(count -> count.startsWith("00000000"))
        .anyMatch(count -> count.startsWith("00000001"));
  }
}
