package squats.hardware.cosim;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import squats.hardware.tools.Child;
import squats.hardware.tools.Lint;
import squats.model.array.ArrayModel;
import squats.testing.Cli;
import squats.testing.Designs;
import squats.testing.Programs;
import squats.util.Bits;

class ArrayRtlTest {
  private static final String SMALL = "columns=5 rows=5";

  @TempDir Path dir;

  static Stream<String> arrays() {
    return Stream.of(
        "columns=1 events=1 name=shared mask_port=true",
        "columns=21 events=1 mask_port=true reset=async masked=[0,20]",
        "columns=70 events=3 field=9 fifo_depth=2",
        "columns=7 rows=3 kind=rows-columns output_bits=16 timescale=false",
        "columns=27 kind=constant-weight codebook.bits=17 masked=[5] fifo_depth=16 output_bits=8",
        "columns=16 field=4 blocks=5 fifo_depth=4 clocks=2 mask_port=true",
        "columns=25 field=5 blocks=5 wire_faults=1 bad_wires=[7] stuck_channels=[3] mask_port=true",
        "columns=25 input=wires bad_wires=[2] array.skew=1 fifo_depth=4 output_bits=32 timestamp=port",
        "columns=16 field=4 blocks=5 input=wires wire_faults=2 array.skew=2 reset=async",
        "columns=25 hits=held bad_wires=[4]",
        "columns=16 field=4 blocks=5 hits=held input=wires wire_faults=1 array.skew=1 fifo_depth=2",
        "columns=5 rows=3 kind=syndrome hits=held pipeline=3 masked=[2] mask_port=true reset=async",
        "columns=19 fifo_depth=8 clocks=2 output_bits=64 reset=async");
  }

  private Path generate(String pairs) throws IOException {
    Path design = Designs.file(dir, pairs);
    Cli.run("generate", design, "-o", dir, "--testbench").ok();
    return design;
  }

  private Path mutant(String pairs, String file, String right, String wrong) throws IOException {
    Path design = generate(pairs);
    String text = Files.readString(dir.resolve(file));
    assertThat(text).contains(right);
    Files.writeString(dir.resolve(file), text.replace(right, wrong));
    return design;
  }

  private Child.Result testbench(String name) {
    Programs.run(dir, "iverilog", "-o", "tb", "-c", name + "_sq_tb.f");
    return Programs.attempt(dir, "vvp", "-n", "tb");
  }

  @ParameterizedTest
  @MethodSource("arrays")
  @ValueSource(
      strings = {
        "columns=24 rows=30 kind=syndrome events=3",
        "columns=37 rows=21 kind=syndrome events=1 pipeline=2 input=wires"
      })
  @Tag("slow")
  void isSilentInVerilatorAndPassesItsOwnTestbench(String pairs) throws IOException {
    generate(pairs);
    String name = Designs.array(pairs).design().name();
    assertThat(Lint.remarks(dir, "-f", name + ".f")).isEmpty();
    for (String other : List.of(name + "_sq_decoder.f", name + "_sq_wires.f")) {
      assertThat(Files.exists(dir.resolve(other)) ? Lint.remarks(dir, "-f", other) : "").isEmpty();
    }
    assertThat(testbench(name).output()).startsWith("PASS");
  }

  @Tag("slow")
  @ParameterizedTest
  @MethodSource("arrays")
  void equalsTheModelAndMarksEveryLoss(String pairs) throws IOException {
    JsonObject verdict =
        Cli.run("cosim", Designs.file(dir, pairs), "--simulator", "icarus", "--json").ok().json();
    assertThat(verdict.get("dropped_frames").getAsLong()).isPositive();
    assertThat(verdict.get("codewords_read_alone")).isEqualTo(verdict.get("codewords"));
  }

  @Tag("slow")
  @Test
  void theNetlistEqualsTheModel() throws IOException {
    assertThat(
            Cli.run(
                    "cosim",
                    Designs.file(dir, SMALL + " fifo_depth=8"),
                    "--simulator",
                    "icarus",
                    "--netlist")
                .ok()
                .err())
        .contains("netlist");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      textBlock =
          """
      dut_sq_fold.v @ (run)] | runs @ (run)] ^ runs @ frame
      dut_sq_hit_capture.v @ busy_q && !in_gap_q @ 1'b0 @ frame
      dut_sq_hit_capture.v @ if (!owing_q) lost_q @ lost_q @ frame
      dut_sq_slot.v @ valid_q && !out_ready @ valid_q @ frame
      dut_sq_decoder.v @ once & ~many @ once @ of dut_sq_decoder
      dut_sq_decoder.v @ exact_q <= explained && @ exact_q <= @ exact must be 0
      """)
  @Tag("slow")
  void cosimFindsAPlantedFault(String file, String right, String wrong, String message)
      throws IOException {
    assertThat(
            Cli.run(
                    "cosim",
                    mutant(SMALL, file, right, wrong),
                    "--rtl",
                    dir,
                    "--simulator",
                    "icarus")
                .exits(1)
                .err())
        .contains("FAILED", message);
  }

  @Tag("slow")
  @Test
  void aProofFindsAFaultInTheTreeOfXors() throws IOException {
    assertThat(
            Cli.run(
                    "prove",
                    mutant(
                        "columns=14 kind=syndrome", "dut_sq_wires.v", "level2 ^ (", "level2 | ("),
                    "--rtl",
                    dir,
                    "-o",
                    dir)
                .exits(1)
                .err())
        .contains("wires_are_as_listed");
  }

  @Test
  void oneOpenWireHidesNoHit() throws IOException {
    generate(SMALL);
    Files.writeString(
        dir.resolve("open.v"),
        """
      module open;
        reg clk = 0;
        reg [47:0] now = 0;
        wire valid;
        always #5 clk = !clk;
        always @(posedge clk) now <= now + 1;
        dut core (.aclk(clk), .aresetn(now > 2), .s_axis_tdata({31'd0, now == 9 || now == 15}),
            .s_axis_tuser(now), .s_axis_tvalid(1'b1), .m_axis_tvalid(valid), .m_axis_tready(1'b1));
        initial force core.shared[0] = 1'b0;
        always @(posedge clk) if (valid === 1'b1) $display("beat");
        initial #300 $finish;
      endmodule
      """);
    Programs.run(dir, "iverilog", "-o", "open", "open.v", "-c", "dut.f");
    assertThat(Programs.run(dir, "vvp", "-n", "open").lines())
        .filteredOn("beat"::equals)
        .hasSize(2);
  }

  @Test
  void theTestbenchFindsOneToo() throws IOException {
    mutant(SMALL, "dut_sq_saturating_counter.v", "| runs_many[run*RUN+:RUN]", "");
    Child.Result result = testbench("dut");
    assertThat(result.output()).contains("FAIL");
    assertThat(result.status()).isNotZero();
  }

  @Tag("slow")
  @ParameterizedTest
  @ValueSource(
      strings = {
        SMALL + " masked=[3] field=5 blocks=5 wire_faults=2",
        "columns=14 kind=syndrome hits=held pipeline=2",
        "columns=9 kind=bernoulli codebook.bits=8 reset=async fifo_depth=2 output_bits=32"
      })
  void proves(String pairs) throws IOException {
    assertThat(Cli.run("prove", Designs.file(dir, pairs), "-o", dir).ok().err())
        .contains("the wires, for any hits", "marking every loss");
  }

  @Tag("slow")
  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      textBlock =
          """
      dut_sq_fold.v @ (run)] | runs @ (run)] ^ runs @ wires_are_as_listed
      dut_sq_hit_capture.v @ busy_q && !in_gap_q @ 1'b0 @ marks_each_gap_once
      """)
  void aProofFindsAPlantedFault(String file, String right, String wrong, String property)
      throws IOException {
    assertThat(
            Cli.run("prove", mutant(SMALL, file, right, wrong), "--rtl", dir, "-o", dir)
                .exits(1)
                .err())
        .contains(property);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "columns=700 events=4 masked=[9]",
        "columns=900 events=6 field=16",
        "columns=24 rows=30 kind=syndrome events=3",
        "columns=7 rows=3 kind=rows-columns",
        "columns=50 kind=bernoulli codebook.bits=21 masked=[0]"
      })
  void theCHeaderHasTheSameWiring(String pairs) throws IOException {
    generate(pairs);
    ArrayModel model = Designs.array(pairs);
    Files.writeString(
        dir.resolve("main.c"),
        """
        #include <stdio.h>
        #include "dut.h"
        int main(void) {
          for (uint32_t channel = 0; channel < DUT_CHANNELS; channel++) {
            uint8_t wires[DUT_REGISTER_BYTES] = {0};
            dut_add_hit(wires, channel);
            for (uint32_t i = DUT_REGISTER_BYTES; i > 0; i--) printf("%02x", wires[i - 1]);
            puts("");
          }
          return 0;
        }
        """);
    Programs.run(
        dir,
        "gcc",
        "-std=c99",
        "-Wall",
        "-Wextra",
        "-Wconversion",
        "-pedantic",
        "-Werror",
        "main.c",
        "-o",
        "main");
    assertThat(Programs.run(dir, dir.resolve("main")).lines())
        .containsExactlyElementsOf(
            IntStream.range(0, model.channels())
                .mapToObj(channel -> Bits.hex(model.encode(channel), (model.wires() + 7) / 8 * 8))
                .toList());
  }
}
