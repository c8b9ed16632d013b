package squats.hardware.export;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import squats.devices.serial.core.Core;
import squats.hardware.rtl.Port;
import squats.model.family.Kinds;
import squats.testing.Cli;
import squats.testing.Designs;
import squats.testing.Programs;
import squats.util.Names;

class ExportTest {
  private static final String LIBERTY = "/usr/share/qflow/tech/osu018/osu018_stdcells.lib";
  private static final String CROSSING =
      "kind=hashed fifo_depth=2 clocks=2 threshold_port=true frame_sync=true output_bits=8";

  @TempDir Path dir;

  @ParameterizedTest
  @ValueSource(strings = {"name=yes", "sensors=2", CROSSING})
  void theCoreFileListsWhatTheRtlNeeds(String pairs) throws IOException {
    Core core = generate(pairs);
    List<String> expected = new ArrayList<>(List.of(core.name()));
    expected.addAll(Files.readAllLines(dir.resolve(core.name() + ".f")));
    expected.addAll(Designs.hardware(pairs).top().images().keySet());
    assertThat(
            Programs.run(
                    dir,
                    Programs.PYTHON,
                    Path.of("src/test/python/check_core_file.py").toAbsolutePath(),
                    core.name() + ".core")
                .lines())
        .containsExactlyElementsOf(expected);
    assertThat(dir.toFile().list()).containsAll(expected.subList(1, expected.size()));
  }

  @Test
  @Tag("slow")
  void theSdcConstrainsEveryPathOfOneClock() throws IOException {
    synthesize("reset=async");
    assertThat(sta("read_sdc dut.sdc; check_setup -verbose")).isBlank();
    assertThat(
            sta(
                "read_sdc dut.sdc; report_checks -from [get_ports m_axis_tready] -to [get_ports s_axis_tready]"))
        .contains("input external delay", "output external delay", "slack (MET)");
  }

  @Test
  @Tag("slow")
  void theConstraintsCoverTheCrossing() throws IOException {
    synthesize(CROSSING);
    assertThat(sta("read_sdc dut.sdc; check_setup -verbose")).isBlank();
    for (String way :
        List.of(
            "-from [get_clocks aclk] -to [get_clocks m_aclk]",
            "-from [get_clocks m_aclk] -to [get_clocks aclk]")) {
      assertThat(sta("read_sdc dut.sdc; report_checks " + way))
          .contains("max_delay", "slack (MET)");
      assertThat(sta("read_sdc dut.sdc; report_checks -path_delay min " + way))
          .contains("No paths found");
    }
    assertThat(sta("read_sdc dut.xdc; check_setup -no_clock; puts [llength [all_clocks]]").strip())
        .isEqualTo("2");

    // OpenSTA lacks Vivado's options, so stand-ins print where each limit ends. With those
    // registers cut off, no path may be left between the clocks.
    List<String> ends =
        sta("""
        proc get_clocks {args} {}
        proc get_property {args} {return 10}
        proc get_cells {pattern} {return $pattern}
        proc set_max_delay {datapath from clock to cells limit} {puts $cells}
        source dut_crossing.xdc""")
            .lines()
            .toList();
    assertThat(ends).hasSize(5);
    String crossings =
        "; report_checks -from [get_clocks aclk] -to [get_clocks m_aclk]; report_checks -from [get_clocks m_aclk] -to [get_clocks aclk]";
    String cuts =
        ends.stream()
            .map(end -> "; set_false_path -to [get_cells {" + end.replaceAll("_reg.*", "*") + "}]")
            .collect(Collectors.joining());
    assertThat(sta("read_sdc dut.xdc" + cuts + crossings).strip().lines())
        .containsExactly("No paths found.", "No paths found.");
  }

  @Test
  void theDatasheetAgreesWithTheCoreAndItsCost() throws IOException {
    Core core = generate(CROSSING);
    String page = Files.readString(dir.resolve("dut.html"));
    for (Port port : Designs.hardware(CROSSING).top().ports()) {
      assertThat(page)
          .contains(
              port.name()
                  + "</code><td>"
                  + (port.input() ? "in" : "out")
                  + "<td>"
                  + port.width()
                  + "<");
    }
    int luts = estimate("ice40", "luts");
    int gates = estimate("asic", "gate_equivalents");
    assertThat(page)
        .contains(
            Names.format("asic<td>%,d gates", gates),
            Cli.run("--version").ok().out().strip(),
            "100 MHz on an FPGA",
            Names.format("up to %.2g of the frames", Kinds.frameError(core.design())));
    assertThat(dir.resolve("dut.xdc")).content().contains("-period 10.0 ");
    assertThat(page)
        .contains(
            Names.format("ice40<td>%,d LUTs", luts), ">" + core.outputLatency() + " clocks</text>")
        .doesNotContain("src=", "href=", "<script");
  }

  @Test
  void filesDoNotDependOnWhereTheyAreWritten() throws IOException {
    Path design = Designs.file(dir, "sensors=2 fifo_depth=8 clocks=2");
    Cli.run("generate", design, "-o", dir.resolve("a")).ok();
    Cli.run("generate", design, "-o", dir.resolve("b")).ok();
    for (String end :
        List.of(".core", ".scala", ".sdc", ".xdc", "_crossing.xdc", ".h", "_codebook.c", ".html")) {
      assertThat(dir.resolve("a/dut" + end)).hasSameBinaryContentAs(dir.resolve("b/dut" + end));
    }
    assertThat(Files.readAllLines(dir.resolve("a/dut.f"))).allMatch(file -> file.endsWith(".v"));
  }

  private Core generate(String pairs) throws IOException {
    Cli.run("generate", Designs.file(dir, pairs), "-o", dir).ok();
    return new Core(Designs.design(pairs));
  }

  /** Keeps the hierarchy, and names flip-flops after their registers. */
  private void synthesize(String pairs) throws IOException {
    generate(pairs);
    Programs.run(
        dir,
        "yosys",
        "-q",
        "-p",
        Names.format(
            "read_verilog -defer %s; synth -top dut -noabc; splitnets; rename -wire -suffix _reg t:*DFF*; dfflibmap -liberty %s; abc -fast -liberty %2$s; opt_clean -purge; write_verilog -noattr -noexpr netlist.v",
            String.join(" ", Files.readAllLines(dir.resolve("dut.f"))), LIBERTY));
  }

  /** What these commands print; OpenSTA exits with 0 after an error. */
  private String sta(String commands) throws IOException {
    Files.writeString(
        dir.resolve("check.tcl"),
        "read_liberty "
            + LIBERTY
            + "\nread_verilog netlist.v\nlink_design dut\nputs LINKED\n"
            + commands
            + "\n");
    String output = Programs.run(dir, "sta", "-no_init", "-no_splash", "-exit", "check.tcl");
    assertThat(output).contains("LINKED").doesNotContain("Error");
    return output.substring(output.indexOf("LINKED") + "LINKED\n".length());
  }

  private int estimate(String target, String key) throws IOException {
    return Cli.run("cost", Designs.file(dir, CROSSING), "--target", target, "--json")
        .ok()
        .json()
        .getAsJsonObject("estimate")
        .get(key)
        .getAsInt();
  }
}
