package squats.job;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import squats.hardware.cost.Estimate;
import squats.hardware.cost.Measured;
import squats.hardware.cost.Resources;
import squats.hardware.cost.Rival;
import squats.hardware.cost.Target;
import squats.model.encode.Model;
import squats.testing.Cli;
import squats.testing.Designs;

class CostSheetTest {
  @TempDir Path dir;

  /** Frames of two events fill one register, and frames of six spill into three. */
  @Test
  void theBitsSayWhatTheyAssume() throws IOException {
    Path design = Designs.file(dir, "");
    JsonObject estimate =
        Cli.run("cost", design, "--target", "ice40", "--json")
            .ok()
            .json()
            .getAsJsonObject("estimate");
    double frameBits = 8 * estimate.get("bits_per_sample").getAsDouble();
    Model model = Designs.model("");
    assertThat(48.0 * Designs.encode(model, 3, 0, 3, 3, 6, 3, 3, 3).size()).isEqualTo(frameBits);
    assertThat(48.0 * Designs.encode(model, 1, 0, 2, 3, 6, 3, 5, 4).size())
        .isEqualTo(3 * frameBits);

    String register = estimate.get("bits_per_sample_assumes").getAsString();
    JsonObject list = estimate.getAsJsonObject("alternatives").getAsJsonObject("event_list");
    String listed = list.get("bits_per_sample_assumes").getAsString();
    assertThat(register).contains("one register of 48 bits a frame", "more than 2 events spills");
    assertThat(listed).contains("2 events of 7 bits in every frame");
    assertThat(list.get("bits_per_sample").getAsDouble()).isEqualTo((2 * 7 + 1) / 8.0);
    assertThat(Cli.run("cost", design, "--target", "ice40").ok().out()).contains(register, listed);
  }

  @Test
  void aDesignThatCannotSpillSaysSo() {
    assertThat(new Costing(Designs.model("frame.groups=2"), Target.ECP5).estimate().text())
        .contains("2 registers of 48 bits a frame, whatever the signal", "4 events of 7 bits")
        .doesNotContain("spills");
  }

  @Test
  void aMeasurementOverrulesTheEstimate() {
    Estimate estimate = Estimate.of(Designs.model(""), Target.ECP5);
    assertThat(new CostSheet(estimate, Optional.empty()).text())
        .containsPattern("event list .* wins on estimated area");
    MeasuredCost cost =
        new MeasuredCost(
            Target.ECP5,
            Costing.Measuring.DEFAULT,
            luts(50),
            Map.of(Rival.RAW_SAMPLES, luts(50), Rival.EVENT_LIST, luts(51)),
            Estimate.GATE_AREA,
            "yosys",
            Optional.empty());
    assertThat(new CostSheet(estimate, Optional.of(cost)).text())
        .containsPattern("raw samples .* ties on measured area")
        .containsPattern("event list .* loses on measured area");
  }

  private static Measured luts(int luts) {
    return new Measured(new Resources(luts, 1, 0), Optional.empty(), Optional.empty());
  }
}
