package squats.hardware.cost;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import squats.error.ToolException;
import squats.hardware.rtl.RtlFiles;
import squats.hardware.tools.Child;
import squats.io.safe.Scratch;
import squats.model.encode.Model;
import squats.testing.Cli;
import squats.testing.Designs;

class CostTest {
  @TempDir Path dir;

  /**
   * None of these took part in the fit. A failure means that a template has outdated the model: run
   * scripts/fit-cost.
   */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "ICE40 | " + Designs.PAPER_ROM,
        "ICE40 | " + Designs.HASHED_SMALL,
        "ECP5 | " + Designs.HASHED_SMALL,
        "XILINX7 | " + Designs.PAPER_ROM,
        "ASIC | " + Designs.HASHED_SMALL + " reset=async",
        "ASIC | samples=20",
        "ICE40 | kind=hashed sensors=2 fifo_depth=32 output_bits=8 threshold_port=true",
        "ICE40 | kind=hashed fifo_depth=16 clocks=2 registered_ready=true frame_sync=true"
      })
  @Tag("slow")
  void theEstimateIsCloseToYosys(Target target, String pairs) {
    Model model = Designs.model(pairs);
    Resources estimate = Estimate.of(model, target).total();
    try (Scratch work = Scratch.create()) {
      Synthesis synthesis = new Synthesis(work, Duration.ofMinutes(5));
      RtlFiles rtl = RtlFiles.generate(model, work);
      Resources measured =
          target == Target.ASIC
              ? synthesis.asic(rtl, Synthesis.OSU_LIBERTY)
              : synthesis.fpga(rtl, target);
      assertThat(estimate.logic()).isCloseTo(measured.logic(), withinPercentage(25));
      assertThat(estimate.flipFlops()).isCloseTo(measured.flipFlops(), withinPercentage(5));
      assertThat(estimate.blockRams())
          .isCloseTo(measured.blockRams(), within(target == Target.ICE40 ? 0L : 1L));
    }
  }

  @Test
  @Tag("slow")
  void synthesizeMeasuresTheClockAndThePower() throws IOException {
    Path design = Designs.file(dir, "kind=hashed");
    JsonObject fpga =
        Cli.run("cost", design, "--target", "ice40", "--synthesize", "--json")
            .ok()
            .json()
            .getAsJsonObject("measured");
    assertThat(fpga.get("clock_mhz").getAsDouble()).isBetween(100.0, 400.0);
    assertThat(fpga.get("tools").toString()).containsPattern("yosys \\d.*nextpnr-ice40 \\d");
    double[] power =
        Stream.of(0.05, 0.5)
            .mapToDouble(
                activity ->
                    Cli.run(
                            "cost",
                            design,
                            "--target",
                            "asic",
                            "--synthesize",
                            "--activity",
                            activity,
                            "--json")
                        .ok()
                        .json()
                        .getAsJsonObject("measured")
                        .get("power_mw")
                        .getAsDouble())
            .toArray();
    assertThat(power[0]).isPositive().isLessThan(power[1]);
  }

  @Test
  void whatDoesNotFitSaysSoAndTheRivalsAreShown() throws IOException {
    assertThat(
            Cli.run("cost", Designs.file(dir, Designs.PAPER_FINE), "--target", "ice40").ok().out())
        .contains("does not fit", "2,540,000 bits", "254 comparators")
        .containsPattern("event list +wins on bits");
    assertThat(Cli.run("cost", Designs.file(dir, ""), "--target", "ecp5").ok().out())
        .containsPattern("raw samples +wins on bits");
  }

  @Test
  void aToolThatHangsIsStopped() {
    assertThatThrownBy(
            () -> Child.run(Path.of("sleep"), List.of("4321"), dir, Duration.ofMillis(50)))
        .isInstanceOf(ToolException.class)
        .hasMessageContaining("was stopped");
    assertThat(
            ProcessHandle.current()
                .children()
                .filter(p -> p.info().commandLine().orElse("").contains("4321")))
        .isEmpty();
  }
}
