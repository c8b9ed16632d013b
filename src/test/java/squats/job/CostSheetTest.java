package squats.job;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import squats.hardware.cost.CostSheet;
import squats.hardware.cost.Measured;
import squats.hardware.cost.MeasuredCost;
import squats.hardware.cost.Measuring;
import squats.hardware.cost.Resources;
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
    // An entry has 3 bits of index and 3 of code.
    assertThat(listed).contains("2 events of 6 bits in every frame");
    assertThat(list.get("bits_per_sample").getAsDouble()).isEqualTo(2 * 6 / 8.0);
    assertThat(Cli.run("cost", design, "--target", "ice40").ok().out()).contains(register, listed);
  }

  @Test
  void aDesignThatCannotSpillSaysSo() {
    assertThat(
            Designs.hardware("frame.groups=2").costs(Target.ECP5).outcome(Optional.empty()).text())
        .contains("2 registers of 48 bits a frame, whatever the signal", "4 events of 6 bits")
        .doesNotContain("spills");
  }

  @Test
  void aPackedListIsNotJudgedByAKThatItLacks() throws IOException {
    Path design = Designs.file(dir, "kind=packed");
    assertThat(Cli.run("cost", design, "--target", "ice40").ok().out())
        .containsPattern("estimated total .* varies")
        .contains("depend on the signal; plan --from and run")
        .doesNotContainPattern("(wins|loses|ties) on bits");
    JsonObject estimate =
        Cli.run("cost", design, "--target", "ice40", "--json")
            .ok()
            .json()
            .getAsJsonObject("estimate");
    assertThat(estimate.get("bits_per_sample").isJsonNull()).isTrue();
    Cli.run("bounds", design).refused("no k", "plan --from");
    assertThat(Cli.run("bounds", design, "--events", 2).ok().out()).contains("k = 2");
  }

  @Test
  void aMeasurementOverrulesTheEstimate() {
    CostSheet sheet = Designs.hardware("").costs(Target.ECP5);
    assertThat(sheet.outcome(Optional.empty()).text())
        .containsPattern("event list .* wins on estimated area");
    MeasuredCost cost =
        new MeasuredCost(
            Target.ECP5,
            Measuring.DEFAULT,
            List.of(luts(50), luts(50), luts(51)),
            Target.GATE_AREA,
            "yosys",
            Optional.empty());
    assertThat(sheet.outcome(Optional.of(cost)).text())
        .containsPattern("raw samples .* ties on measured area")
        .containsPattern("event list .* loses on measured area");
  }

  private static Measured luts(int luts) {
    return Measured.untimed(new Resources(luts, 1, 0));
  }
}
