package squats.hardware.tools;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.stream.Stream;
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
    "VERILATOR, 0, 5.006 5.032 5.048",
    "CXX, 1, 12.2.0 12.2.0 12.2.0",
    "IVERILOG, 2, 11.0 12.0 13.0",
    "VVP, 3, 11.0 12.0 13.0",
    "Z3, 4, 4.8.12 4.13.3 4.13.3",
    "YOSYS, 5, 0.23 0.52 0.66",
    "NEXTPNR, 6, 0.4 0.7 0.11.1+dfsg",
    "STA, 7, 2.0.17 2.0.17 2.0.17"
  })
  void aVersionIsReadInItsPlaceOnly(Tool tool, int line, String versions) {
    assertThat(
            Stream.of("12", "13", "testing")
                .map(suite -> ToolOutput.of(suite, "versions.txt").lines().toList().get(line))
                .map(output -> tool.versionIn(NOISE + output)))
        .containsExactlyElementsOf(
            Stream.of(versions.split(" ")).map(number -> tool.command() + " " + number).toList());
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
