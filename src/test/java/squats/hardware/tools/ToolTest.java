package squats.hardware.tools;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import squats.error.ToolException;
import squats.io.safe.Scratch;
import squats.testing.ToolOutput;

class ToolTest {
  private static final String NOISE = "libtinfo.so.6.4: no version information available\n";

  @ParameterizedTest
  @CsvSource({
    "VERILATOR, 0, verilator 5.006",
    "CXX, 1, g++ 12.2.0",
    "IVERILOG, 2, iverilog 11.0",
    "VVP, 3, vvp 11.0",
    "Z3, 4, z3 4.8.12",
    "YOSYS, 5, yosys 0.23",
    "NEXTPNR, 6, nextpnr-ice40 0.4",
    "STA, 7, sta 2.0.17"
  })
  void aVersionIsReadInItsPlaceOnly(Tool tool, int line, String version) {
    String output = ToolOutput.of("versions.txt").lines().toList().get(line);
    assertThat(tool.versionIn(NOISE + output)).isEqualTo(version);
    assertThatThrownBy(() -> tool.versionIn(NOISE))
        .isInstanceOf(ToolException.class)
        .hasMessageContaining("the version");
  }

  @Test
  void aReportThatIsNotWrittenIsTheToolsFault() {
    try (Scratch work = Scratch.create()) {
      assertThatThrownBy(() -> Tool.YOSYS.written(work, "stat.json"))
          .isInstanceOf(ToolException.class)
          .hasMessage("yosys ended without writing stat.json");
    }
  }
}
