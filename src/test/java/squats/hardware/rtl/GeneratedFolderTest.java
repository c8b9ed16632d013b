package squats.hardware.rtl;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;
import org.apache.commons.io.FilenameUtils;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import squats.testing.Cli;
import squats.testing.Designs;
import squats.testing.Programs;

/** What a user meets who opens a generated folder, or adds all of it to a project. */
class GeneratedFolderTest {
  /** Such as {@code 128+2}, or {@code marks[0]}. */
  private static final Pattern UNNAMED =
      Pattern.compile("(?<![\\w'*])\\d+ *[-+*] *\\d+\\b(?!')|(marks|entry|kept)\\[\\d+]");

  @TempDir Path dir;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "interface=thermometer fifo_depth=4 clocks=2 output_bits=8 correct_flips=2 registered_ready=true",
        "kind=syndrome adc.groups=2 threshold_port=true threshold=1 keep=peak tracking=3 polarity=positive frame_sync=true",
        "kind=syndrome sensors=3 presence_port=true output_bits=16 threshold_port=true",
        "kind=syndrome sensors=2 samples=500 events=70",
        "kind=hashed sensors=3 fifo_depth=4 keep=peak threshold_port=true presence_port=true "
            + Designs.DIAMOND,
        "sensors=3 " + Designs.DIAMOND,
        "kind=syndrome sensors=9 transport=packets sample_clocks=8 frame.groups=2",
        "columns=27 fifo_depth=4 clocks=2 output_bits=8",
        "columns=9 kind=constant-weight codebook.bits=12 mask_port=true"
      })
  void isListedExplainedAndSafeToAddWhole(String pairs) throws IOException {
    Path out = dir.resolve("out");
    Cli.run("generate", Designs.file(dir, pairs), "-o", out, "--testbench").ok();
    List<String> files = files(out);
    List<String> verilog = files.stream().filter(name -> name.matches(".*\\.s?v")).toList();

    List<String> listed = new ArrayList<>();
    for (String list : files.stream().filter(name -> name.endsWith(".f")).toList()) {
      listed.addAll(Files.readAllLines(out.resolve(list)));
    }
    assertThat(verilog.stream().filter(name -> !name.startsWith("formal/")))
        .hasSameElementsAs(listed);
    for (String file : listed) {
      assertThat(Files.readString(out.resolve(file)).replaceAll("//.*", "").lines())
          .as(file)
          .noneMatch(UNNAMED.asPredicate());
    }

    List<String> explained =
        Pattern.compile("(?m)^\\| (`.*?) \\|")
            .matcher(Files.readString(out.resolve("README.md")))
            .results()
            .flatMap(row -> Stream.of(row.group(1).replace("`", "").split(", ")))
            .map(name -> name.replace("CHIP", "dut_*").replace("/", "/*"))
            .toList();
    assertThat(files)
        .filteredOn(
            file -> explained.stream().noneMatch(name -> FilenameUtils.wildcardMatch(file, name)))
        .containsExactly("README.md");
    assertThat(explained)
        .allMatch(name -> files.stream().anyMatch(file -> FilenameUtils.wildcardMatch(file, name)));

    // Icarus refuses a module that is defined twice.
    Programs.run(
        out,
        Stream.concat(Stream.of("iverilog", "-g2012", "-t", "null"), verilog.stream()).toArray());
  }

  @Test
  void theReadmeOfOneChipNamesThatChip() throws IOException {
    Path out = dir.resolve("out");
    Cli.run(
            "generate",
            Designs.file(dir, "kind=syndrome sensors=2 transport=packets sample_clocks=8"),
            "-o",
            out,
            "--node",
            "s1")
        .ok();
    assertThat(out.resolve("README.md"))
        .content()
        .contains("The top module is `dut_s1`", "`dut_s1.html`")
        .doesNotContain("`dut.v`");
  }

  @Test
  @Tag("slow")
  void yosysReadsAllOfItAndAProofNamesAModuleThatIsMissing() throws IOException {
    Path out = dir.resolve("out");
    Path design = Designs.file(dir, "kind=syndrome sensors=2 fifo_depth=4");
    Cli.run("generate", design, "-o", out, "--testbench").ok();
    Programs.run(
        out, "yosys", "-q", "-e", "out of bounds", "-p", "read_verilog -sv *.v formal/*.sv");
    Path merger = out.resolve("dut_sq_merger.v");
    Files.writeString(
        merger, Files.readString(merger).replace("module dut_sq_merger", "module dut_sq_older"));
    Cli.run("prove", design, "--rtl", out).refused("has no module dut_sq_merger", "generate again");
  }

  @Test
  void aReadmeThatIsNotThisDesignsIsLeftAlone() throws IOException {
    Path out = dir.resolve("out");
    Path readme = out.resolve("README.md");
    for (String name : List.of("one", "two", "one")) {
      Cli.run("generate", Designs.file(dir, "name=" + name), "-o", out).ok();
    }
    assertThat(readme).content().startsWith("# `one`");

    assertThat(out.resolve("formal/two_sq_core_proof.sv")).exists();

    Files.writeString(readme, "mine");
    assertThat(Cli.run("generate", Designs.file(dir, "name=one"), "-o", out).ok().err())
        .contains("note: " + readme + " is skipped");
    assertThat(readme).hasContent("mine");
  }

  /** Everything below a folder, by its path from there. */
  static List<String> files(Path folder) {
    return FileUtils.listFiles(folder.toFile(), null, true).stream()
        .map(file -> folder.relativize(file.toPath()).toString())
        .sorted()
        .toList();
  }
}
