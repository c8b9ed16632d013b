package squats.hardware.cosim;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import squats.testing.Cli;
import squats.testing.Designs;

@Tag("slow")
class OptionsTest {
  @TempDir Path dir;

  @ParameterizedTest
  @MethodSource("squats.testing.Options#pairwise")
  void optionsCombineInBothSimulators(String pairs) throws IOException {
    Path design = Designs.file(dir, pairs);
    for (String simulator : List.of("verilator", "icarus")) {
      JsonObject verdict =
          Cli.run("cosim", design, "--simulator", simulator, "--frames", 50, "--json").ok().json();
      assertThat(verdict.get("dropped_frames").getAsLong() > 0)
          .isEqualTo(pairs.contains("fifo_depth"));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
      icarus # overflow=flag # dut_sq_framer.v # if (!aresetn) overflow_q <= 1'b0; # if (!aresetn) overflow_q <= overflow_q | 1'bx; # X on a valid output
      verilator # fifo_depth=4 # dut_sq_dropper.v # (full || owing_q || spoiled_q) # (full || owing_q) # expected
      verilator # fifo_depth=4 # dut_sq_fifo.v # (next_write ^ read_q) == DEPTH # 1'b1 # expected
      verilator # threshold_port=true # dut_sq_threshold.v # ZERO} + {2'b00, threshold} - # ZERO} + {2'b00, threshold} + ~ # expected
      icarus # output_bits=16 # dut_sq_packer.v # in_last && last_beat # last_beat # tlast=0 tuser=0, got
      verilator # frame_sync=true # dut_sq_sync.v # frame_sync || index_q # 1'b1 || index_q # expected
      verilator # registered_ready=true # dut_sq_skid.v # if (ready_q) data_q # data_q # expected
      icarus # sensors=2 presence_port=true # dut.v # {m_presence, m_axis_tdata} = sink_data # {m_presence, m_axis_tdata} = {2'd3, sink_data[47:0]} # expected
      icarus # registered_ready=true # dut_sq_skid.v # in_ready  = ready_q # in_ready  = ready_q && (advance || !in_valid) # changed between clock edges
      """,
      quoteCharacter = '"')
  void aFaultInAnOptionIsFound(
      String simulator, String pairs, String file, String right, String wrong, String message)
      throws IOException {
    Path design = Designs.mutant(dir, pairs, file, right, wrong);
    assertThat(
            Cli.run(
                    "cosim",
                    design,
                    "--rtl",
                    dir,
                    "--simulator",
                    simulator,
                    "--trace",
                    "-o",
                    dir.resolve("out"))
                .exits(1)
                .err())
        .contains(message);
    assertThat(Files.readString(dir.resolve("out/trace.vcd"))).contains("m_axis_tdata");
  }

  @ParameterizedTest
  @ValueSource(strings = {Designs.PAPER_ROM, Designs.HASHED_SMALL})
  @Tag("long")
  void theNetlistEqualsTheModel(String pairs) throws IOException {
    assertThat(Cli.run("cosim", Designs.file(dir, pairs), "--netlist").ok().err())
        .contains("equals the model", "netlist");
  }

  @Test
  void aRomThatSynthesisLostShowsOnTheNetlist() throws IOException {
    Path design =
        Designs.mutant(
            dir,
            "",
            "dut_sq_codebook.v",
            "$readmemh(ROM_FILE, rom);\n`ifndef YOSYS",
            "`ifndef YOSYS\n$readmemh(ROM_FILE, rom);");
    Cli.run("cosim", design, "--rtl", dir).ok();
    assertThat(
            Cli.run("cosim", design, "--rtl", dir, "--netlist", "--simulator", "icarus")
                .exits(1)
                .err())
        .contains("FAILED");
  }
}
