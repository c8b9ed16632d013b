package squats.hardware.cost;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import squats.error.ToolException;
import squats.testing.ToolOutput;
import squats.util.Names;

/** Each figure is read from a tool's report, or the report is refused. */
class ToolReportsTest {
  private static final String TABLE = "\"num_cells_by_type\": \\{";

  @ParameterizedTest
  @CsvSource({"ICE40,314,387,3", "ECP5,458,388,2", "XILINX7,245,388,2", "ASIC,0,435,0"})
  void cellsAreCounted(Target target, double luts, long flipFlops, long blockRams) {
    String file = "stat-" + Names.of(target) + ".json";
    Resources expected = new Resources(luts, flipFlops, blockRams);
    assertThat(YosysReport.cells(ToolOutput.of(file), target)).isEqualTo(expected);
    refused(
        () -> YosysReport.cells(ToolOutput.edited(file, TABLE, "$0 \"DSP48E1\": 1,"), target),
        "the cell DSP48E1");
  }

  @ParameterizedTest
  @CsvSource({
    "13, ICE40, 374, 271, 3",
    "13, ECP5, 383, 271, 1",
    "13, XILINX7, 315, 271, 1",
    "13, ASIC, 0, 577, 0",
    "testing, ICE40, 373, 271, 3",
    "testing, ECP5, 385, 271, 1",
    "testing, XILINX7, 314, 271, 1",
    "testing, ASIC, 0, 577, 0"
  })
  void cellsOfLaterVersionsAreCounted(
      String suite, Target target, double luts, long flipFlops, long blockRams) {
    String report = ToolOutput.of(suite, "stat-" + Names.of(target) + ".json");
    assertThat(YosysReport.cells(report, target))
        .isEqualTo(new Resources(luts, flipFlops, blockRams));
  }

  @ParameterizedTest
  @CsvSource({"13, 133986, 122.609", "testing, 130641, 144.739"})
  void areaAndClockOfLaterVersionsAreRead(String suite, double area, double megahertz) {
    assertThat(YosysReport.area(ToolOutput.of(suite, "area.txt"))).isEqualTo(area);
    refused(
        () -> YosysReport.area(ToolOutput.of(suite, "area-latch.txt")), "no area for $_DLATCH_P_");
    assertThat(PlaceAndRoute.megahertz(ToolOutput.of(suite, "nextpnr.json")))
        .isCloseTo(megahertz, within(0.001));
  }

  @ParameterizedTest
  @CsvSource({"ECP5,TRELLIS_DPR16X4,6", "XILINX7,RAM64X1D,2", "XILINX7,RAM32M,4"})
  void memoryInLutsCountsAsLuts(Target target, String cell, double luts) {
    String report = "\"num_cells_by_type\": {\"" + cell + "\": 10}";
    assertThat(YosysReport.cells(report, target)).isEqualTo(new Resources(10 * luts, 0, 0));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "num_cells_by_type | cells",
        "\"SB_.* | ''",
        "314 | \"many\"",
        "314 | {\"count\": \"314\"}",
        "(?s)(\"design\".*)314 | $1628"
      })
  void otherCellReportsAreRefused(String pattern, String replacement) {
    String report = ToolOutput.edited("stat-ice40.json", pattern, replacement);
    refused(() -> YosysReport.cells(report, Target.ICE40), "the cell counts");
  }

  @Test
  void theAreaTakesInEveryCell() {
    assertThat(YosysReport.area(ToolOutput.of("area.txt"))).isEqualTo(117_557);
    String later =
        ToolOutput.edited(
            "area.txt", "   Chip area.*", "   Area for cell type \\$scopeinfo is unknown!\n\n$0");
    assertThat(YosysReport.area(later)).isEqualTo(117_557);
    refused(() -> YosysReport.area(ToolOutput.of("area-latch.txt")), "no area for $_DLATCH_P_");
    refused(() -> YosysReport.area(ToolOutput.edited("area.txt", "Chip area", "Size")), "the area");
    refused(
        () -> YosysReport.area(ToolOutput.edited("area.txt", "117557.0+", "1.17557e+05")),
        "the area");
  }

  @Test
  void nextpnrGivesTheClock() {
    assertThat(PlaceAndRoute.megahertz(ToolOutput.of("nextpnr.json")))
        .isCloseTo(150.693, within(0.001));
    for (String report :
        List.of(
            "",
            "{\"fmax\": {}}",
            ToolOutput.of("nextpnr.json").substring(0, 100),
            ToolOutput.edited("nextpnr.json", "fmax", "clocks"),
            ToolOutput.edited("nextpnr.json", "achieved", "reached"))) {
      refused(() -> PlaceAndRoute.megahertz(report), "the clock");
    }
  }

  @Test
  void bothFormsOfTheSlackAreRead() {
    for (String report :
        List.of(ToolOutput.of("sta.txt"), ToolOutput.edited("sta.txt", "worst slack", "$0 max"))) {
      StaticTiming timing = StaticTiming.read(report);
      assertThat(timing.megahertz()).isCloseTo(1000 / (10 - 4.89), within(1e-9));
      assertThat(timing.milliwatts()).isCloseTo(17.78922, within(1e-9));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "4.8900, INF, the worst slack",
    "4.8900, 1e30, the worst slack",
    "worst slack, worst slack min, the worst slack",
    "1.778922e-02, 0.000000e+00, the total power",
    "1.778922e-02, 1.0e-03 1.778922e-02, the total power",
    "Group, Error: no such port, no such port"
  })
  void otherTimingReportsAreRefused(String pattern, String replacement, String message) {
    refused(() -> StaticTiming.read(ToolOutput.edited("sta.txt", pattern, replacement)), message);
  }

  @Test
  void aPortWithoutAConstraintIsRefused() {
    refused(
        () -> StaticTiming.read(ToolOutput.of("sta-unconstrained.txt")), "missing set_input_delay");
  }

  private static void refused(ThrowingCallable reading, String message) {
    assertThatThrownBy(reading).isInstanceOf(ToolException.class).hasMessageContaining(message);
  }
}
