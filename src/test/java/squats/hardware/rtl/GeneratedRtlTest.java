package squats.hardware.rtl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import squats.devices.Devices;
import squats.hardware.tools.Lint;
import squats.hardware.tools.Tool;
import squats.io.template.Templates;
import squats.testing.Cli;
import squats.testing.Designs;

class GeneratedRtlTest {
  private static final Duration LIMIT = Duration.ofMinutes(3);

  @TempDir Path dir;

  @ParameterizedTest
  @MethodSource({"squats.testing.Grid#all", "squats.testing.Options#pairwise"})
  @Tag("slow")
  void isSilentInVerilatorAndAcceptedByIcarusAndYosys(String pairs) {
    RtlFiles rtl = Designs.generate(Designs.model(pairs), dir);
    assertThat(String.join("", rtl.sources().values()))
        .doesNotContain("lint_off")
        .doesNotContainPattern("(?m)^(?!module |endmodule)[a-z]");
    assertThat(Lint.remarks(dir, "--default-language", "1364-2005", "-f", "dut.f")).isEmpty();
    assertThat(
            Tool.IVERILOG.run(dir, LIMIT, List.of("-g2005", "-Wall", "-t", "null", "-c", "dut.f")))
        .isEmpty();
    String script =
        "read_verilog "
            + String.join(" ", rtl.sources().keySet())
            + "; hierarchy -check -top dut; proc; check -assert";
    assertThat(Tool.YOSYS.run(dir, LIMIT, List.of("-q", "-p", script))).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"advance", "word", "code", "data", "delete", "top", "u_adc", "_x"})
  void aNameMayBeThatOfAnInnerSignal(String name) {
    Designs.generate(Designs.model("name=" + name), dir);
    assertThat(Lint.remarks(dir, "-f", name + ".f")).isEmpty();
  }

  /** Each name that a top declares is tried as the design's own. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "kind=hashed frame_sync=true registered_ready=true adc.groups=2 frame.groups=2",
        "threshold_port=true keep=peak",
        "fifo_depth=4 clocks=2 output_bits=8",
        "sensors=2 presence_port=true",
        "sensors=2 fifo_depth=4 clocks=2",
        "columns=16 mask_port=true fifo_depth=4 clocks=2 output_bits=8"
      })
  void noNameInATopHidesTheDesigns(String pairs) {
    List<String> names = declared(pairs, "dut");
    assertThat(names).hasSizeGreaterThan(2);
    for (String name : names) {
      assertThat(declared(pairs, name)).doesNotContain(name);
    }
  }

  private static List<String> declared(String pairs, String name) {
    Unit top =
        Devices.of(Designs.settings(pairs + " name=" + name), Path.of("design.toml"))
            .hardware()
            .rtl()
            .whole();
    String text = top.parts().list().get(top.sources().indexOf(name + ".v")).text();
    return Pattern.compile(
            "(?m)^ +(?:wire|reg|genvar|integer|localparam integer|localparam) (?:\\[.*?\\] )?([\\w, ]+)")
        .matcher(text)
        .results()
        .flatMap(found -> Stream.of(found.group(1).strip().split("[, ]+")))
        .toList();
  }

  @ParameterizedTest
  @ValueSource(strings = {"verilator_demo", "synopsys_top", "synthesis", "pragma_x"})
  void aNameIsNeverReadAsADirective(String name) {
    String links = " links=['s0->N','s1->N','N->sink']".replace("N", name);
    RtlFiles rtl =
        Designs.generate(Designs.model("sensors=2 fifo_depth=2 name=" + name + links), dir);
    assertThat(String.join("", rtl.sources().values()))
        .doesNotContainPattern("(//|/\\*)\\s*" + name + "(?! translate_)");
    assertThat(Lint.remarks(dir, "-f", name + ".f")).isEmpty();
  }

  @Test
  @Tag("slow")
  @Tag("long")
  void thePapersRomFitsTheBlockRamOfAnHx8k() throws IOException {
    RtlFiles rtl = Designs.generate(Designs.model(Designs.PAPER_ROM), dir);
    Tool.YOSYS.run(
        dir,
        LIMIT,
        List.of(
            "-q",
            "-p",
            "read_verilog "
                + String.join(" ", rtl.sources().keySet())
                + "; synth_ice40 -top dut; select -assert-min 18 t:SB_RAM40_4K; select -assert-max 32 t:SB_RAM40_4K; select -assert-max 400 t:SB_LUT4"));
  }

  @Test
  void theCommittedExamplesAreCurrent() {
    Collection<File> designs =
        FileUtils.listFiles(new File("examples"), new String[] {"toml"}, false);
    assertThat(new File("rtl-out").list()).hasSameSizeAs(designs);
    for (File design : designs) {
      String name = design.getName().replace(".toml", "");
      Cli.run("generate", design, "-o", dir.resolve(name)).ok();
      List<String> files = GeneratedFolderTest.files(dir.resolve(name));
      assertThat(GeneratedFolderTest.files(Path.of("rtl-out", name))).isEqualTo(files);
      for (String file : files) {
        assertThat(Path.of("rtl-out", name, file))
            .as("run scripts/update-rtl-out")
            .hasSameBinaryContentAs(dir.resolve(name).resolve(file));
      }
    }
  }

  @Test
  void anUndefinedNameFailsATemplate() {
    assertThatThrownBy(() -> Templates.render("rtl/core.v", Map.of())).hasMessageContaining("core");
  }

  @Test
  void wiresAreNamedAfterNodesAndNeverClash() {
    RtlFiles rtl =
        Designs.generate(
            Designs.model(
                "sensors=2 links=['s0->link','s1->a','a->b','a->link','b->a_to_b','a_to_b->u','link->u','u->data','data->sink']"),
            dir);
    assertThat(rtl.sources().get("dut.v"))
        .contains("s0_data", "s1_to_a_valid", "link_2_down", "a_to_b_2_valid");
    assertThat(Lint.remarks(dir, "-f", "dut.f")).isEmpty();
  }
}
