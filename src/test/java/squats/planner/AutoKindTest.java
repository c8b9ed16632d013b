package squats.planner;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import squats.analysis.trials.MonteCarlo;
import squats.analysis.trials.Source;
import squats.analysis.trials.TrialCounts;
import squats.model.design.Addition;
import squats.model.design.Design;
import squats.model.design.Noise;
import squats.model.family.Kinds;
import squats.model.family.Models;
import squats.model.link.PacketSize;
import squats.testing.Cli;
import squats.testing.Designs;

class AutoKindTest {
  @TempDir Path dir;

  private JsonObject plan(String flags) {
    return Cli.run(
            (Object[])
                ("plan --samples 255 --events 4 --adc-bits 8 --seconds 0.2 --json -o "
                        + dir.resolve("d.toml")
                        + " "
                        + flags)
                    .split(" +"))
        .ok()
        .json();
  }

  private Design written() {
    return Designs.load(dir.resolve("d.toml")).design();
  }

  @Test
  void everyPlanShowsEachFamilyAndOnlyAutoLeavesTheOrKinds() {
    JsonObject plan = plan("");
    assertThat(written().codebook().kind()).isEqualTo("hashed");
    assertThat(plan.getAsJsonArray("trade_offs").toString())
        .contains("syndrome", "constant-weight");
    assertThat(plan.get("findings").toString()).contains("--kind auto");
    plan("--kind auto");
    assertThat(written().codebook().kind()).isEqualTo("list");
    assertThat(written().registerBits()).isEqualTo(4 * (8 + 8));
  }

  @Test
  void twoPathsRuleTheSyndromeOut() {
    plan("--kind auto --sensors 2 --links s0->a,s1->a,a->sink");
    assertThat(written().codebook().kind()).isEqualTo("syndrome");
    assertThat(written().network().topology().relays()).contains("a");
    plan("--kind auto --sensors 2 --links s0->a,s1->a,a->sink,s0->sink");
    assertThat(written().codebook().addition()).isEqualTo(Addition.OR);
    Cli.run(
            (Object[])
                "plan --samples 8 --events 1 --adc-bits 2 --kind syndrome --sensors 2 --links s0->a,s1->a,a->sink,s0->sink"
                    .split(" "))
        .refused("cancel");
  }

  @Test
  void aNoisyLinkGetsThePacketsThatItNeeds() {
    plan("--kind syndrome -q 0.01 -u 0.01 --frame-error 1e-3");
    Design design = written();
    assertThat(design.linkNoise()).isEqualTo(new Noise(0.01, 0.01));
    assertThat(PacketSize.lossRate(design)).isBetween(1e-5, 1e-3);
    TrialCounts counts =
        new MonteCarlo(Models.of(design), Kinds.decoding(design), Source.UNIFORM, 4).run(30_000);
    assertThat(counts.silentlyWrong()).isZero();
    assertThat(counts.wrongRate().low()).isLessThan(PacketSize.lossRate(design));
    assertThat(counts.corrections().bits()).isGreaterThan(30_000);
  }
}
