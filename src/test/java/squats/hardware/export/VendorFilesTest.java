package squats.hardware.export;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPathConstants;
import javax.xml.xpath.XPathFactory;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.NodeList;
import squats.model.design.Key;
import squats.testing.Cli;
import squats.testing.Designs;
import squats.testing.Programs;
import squats.util.Names;

/** What open tools can tell of the files for vendors' tools. */
class VendorFilesTest {
  private static final String CONTROLLED =
      "kind=list control=axi-lite fifo_depth=2 clocks=2 output_bits=8";

  @TempDir Path dir;

  private void generate(String pairs) throws IOException {
    Cli.run("generate", Designs.file(dir, pairs), "-o", dir).ok();
  }

  private List<String> xml(String path) throws Exception {
    NodeList nodes =
        (NodeList)
            XPathFactory.newInstance()
                .newXPath()
                .evaluate(
                    path.replaceAll("(?<=[/\\[])([a-z]\\w+)", "*[local-name()='$1']"),
                    DocumentBuilderFactory.newInstance()
                        .newDocumentBuilder()
                        .parse(dir.resolve("component.xml").toFile()),
                    XPathConstants.NODESET);
    return IntStream.range(0, nodes.getLength())
        .mapToObj(n -> nodes.item(n).getTextContent().strip().replaceAll("\\s+", " "))
        .toList();
  }

  @ParameterizedTest
  @CsvSource({
    CONTROLLED + ", s_axis:s_axil m_axis",
    "sensors=2, m_axis",
    "columns=9 input=wires, s_axis:m_axis"
  })
  void ipXactAndTheAttributesNameTheSameBuses(String pairs, String clocked) throws Exception {
    generate(pairs);
    String verilog = Files.readString(dir.resolve("dut.v"));
    List<String> attributes =
        Pattern.compile(
                "1\\.0 \\w+ (\\w+)\" \\*\\)\\s+(?:\\(\\*.*\\s+)?\\w+ +wire (?:\\S+ )?(\\w+)")
            .matcher(verilog)
            .results()
            .map(found -> found.group(1) + " " + found.group(2))
            .toList();
    assertThat(xml("//portMap"))
        .containsExactlyInAnyOrderElementsOf(attributes)
        .contains("TVALID m_axis_tvalid", "CLK aclk", "RST aresetn");
    assertThat(xml("//parameter[name='ASSOCIATED_BUSIF']/value"))
        .containsExactly(clocked.split(" "));
    assertThat(xml("//port/name"))
        .isEqualTo(
            Pattern.compile("(?m)^ +(?:in|out)put +wire (?:\\S+ )?(\\w+)")
                .matcher(verilog)
                .results()
                .map(found -> found.group(1))
                .toList());
    assertThat(xml("//file/name"))
        .containsAll(Files.readAllLines(dir.resolve("dut.f")))
        .allMatch(file -> Files.exists(dir.resolve(file)));
  }

  @Test
  void aUsersOwnComponentIsLeftAlone() throws IOException {
    Files.writeString(dir.resolve("component.xml"), "mine");
    assertThat(Cli.run("generate", Designs.file(dir, ""), "-o", dir).ok().err())
        .contains("component.xml is skipped");
    assertThat(dir.resolve("component.xml")).hasContent("mine");
  }

  @Tag("slow")
  @ParameterizedTest
  @ValueSource(
      strings = {
        CONTROLLED,
        "name=entity",
        "name=_odd__name sensors=2",
        "columns=9",
        "sensors=2 transport=packets sample_clocks=20"
      })
  void ghdlAnalysesThePackageWhoseConstantsAreTheCHeaders(String pairs) throws IOException {
    generate(pairs);
    String name = Designs.settings(pairs).text(Key.NAME);
    assertThat(Programs.run(dir, "ghdl", "-a", "--std=08", name + "_pkg.vhd")).isEmpty();
    String header = Files.readString(dir.resolve(name + ".h"));
    assertThat(
            Pattern.compile("(\\w+)\\\\? : natural := (\\d+)")
                .matcher(Files.readString(dir.resolve(name + "_pkg.vhd")))
                .results())
        .hasSizeGreaterThan(4)
        .allSatisfy(
            constant ->
                assertThat(header)
                    .containsPattern(
                        Names.format(
                            "define %s (%s|0x%04x)u?\\b",
                            constant.group(1),
                            constant.group(2),
                            Integer.parseInt(constant.group(2)))));
  }

  /** Stand-ins for Quartus's commands print what each limit runs between. */
  @Tag("slow")
  @ParameterizedTest
  @ValueSource(
      strings = {
        CONTROLLED,
        "columns=9 input=wires",
        "columns=9 input=wires fifo_depth=16 clocks=2"
      })
  void quartusLimitsTheSameFlipFlopsAsVivado(String pairs) throws IOException {
    generate(pairs);
    Files.writeString(
        dir.resolve("check.tcl"),
        """
        proc get_registers {names} {return $names}
        proc get_entity_instances {entity} {return [regsub {^dut_sq_} $entity u_]}
        foreach command {set_max_delay set_min_delay set_max_skew} {proc $command {args} {}}
        proc set_net_delay {from sources to ends args} {puts "$ends $sources"}
        proc set_false_path {to ends} {puts $ends}
        source dut_quartus_crossing.sdc
        """);
    List<String> limits =
        Programs.run(dir, "sta", "-no_init", "-no_splash", "-exit", "check.tcl")
            .replace("*", "")
            .lines()
            .toList();
    assertThat(limits.stream().map(line -> line.split(" ")[0].replace('|', '/')))
        .isNotEmpty()
        .containsExactlyInAnyOrderElementsOf(
            Pattern.compile("(u_\\w+/\\w+)_reg")
                .matcher(Files.readString(dir.resolve("dut_crossing.xdc")))
                .results()
                .map(found -> found.group(1))
                .toList());
    for (String name : String.join(" ", limits).split(" ")) {
      assertThat(dir.resolve("dut_sq_" + name.substring(2, name.indexOf('|')) + ".v"))
          .content()
          .containsPattern("reg .*\\b" + name.substring(name.indexOf('|') + 1) + "\\b");
    }
    assertThat(dir.resolve("dut.core"))
        .content()
        .contains("tool_quartus ? (quartus)", "dut_quartus_crossing.sdc", "tool_vivado ? (vivado)");
  }
}
