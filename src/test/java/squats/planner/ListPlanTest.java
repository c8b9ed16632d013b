package squats.planner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import squats.testing.Cli;

@Tag("slow")
class ListPlanTest {
  /** Forty pulses, which the recording's converter clips at 200. */
  private static final String CLIPPED =
      IntStream.range(0, 40)
          .mapToObj(n -> "20\n".repeat(95) + "90\n200\n200\n" + (120 + n) + "\n60\n")
          .collect(Collectors.joining());

  @TempDir Path dir;

  private Path design() {
    return dir.resolve("d.toml");
  }

  private Cli plan(String flags) {
    return Cli.pipe(
        CLIPPED,
        Stream.concat(
                Stream.of(("plan --from - --threshold 20 --seconds 0.1 " + flags).split(" ")),
                Stream.of("-o", design()))
            .toArray());
  }

  private String events() throws IOException {
    Path signal = Files.writeString(dir.resolve("s.txt"), CLIPPED);
    return Cli.pipe(Cli.run("encode", design(), signal).ok().out(), "decode", design(), "-")
        .ok()
        .out();
  }

  @Test
  void aRailThatGetsNoFlagIsNamedWithTheRangeThatFlagsIt() throws IOException {
    String cure = "--adc-bits 8 --range -55,201";
    assertThat(plan("--measure flags").ok().err()).contains("NOT be flagged", cure);
    assertThat(events()).doesNotContain("saturated");
    assertThat(plan("--measure flags " + cure).ok().err()).doesNotContain("NOT be flagged");
    assertThat(events().lines().filter(line -> line.endsWith("saturated"))).hasSize(40);
  }

  @Test
  @Tag("long")
  void theFifoCountsInTheAreaAndTheBudget() {
    String flags = "--kind packed --output-bits 32 --json";
    double bare = plan(flags).ok().json().getAsJsonObject("chosen").get("logic").getAsDouble();
    JsonObject plan =
        plan(flags + " --link-rate 2 --max-block-rams 0 --max-luts " + bare).exits(1).json();
    assertThat(plan.get("shortfalls").toString()).contains("With its FIFO");
    JsonObject chosen = plan.getAsJsonObject("chosen");
    JsonObject cost =
        Cli.run("cost", design(), "--target", "ice40", "--json")
            .ok()
            .json()
            .getAsJsonObject("estimate");
    assertThat(chosen.get("logic").getAsDouble())
        .isCloseTo(cost.get("luts").getAsDouble(), within(0.5));
    assertThat(chosen.get("block_rams")).isEqualTo(cost.get("block_rams"));
  }

  @Test
  void theAdviceForPackedCanBeFollowed() {
    plan("--kind packed --samples 2").ok();
    plan("--kind packed --samples 2 --events 1").refused("--events", "leave it out");
  }

  @Test
  void aLongWaveformIsNamedAsTheCause() {
    Cli plan = plan("--before 256 --after 256").exits(1);
    assertThat(plan.err()).contains("(100%)", "--before and --after");
  }

  @Test
  @Tag("long")
  void aNoisyPlanCountsPackets() {
    assertThat(plan("--kind packed -q 0.001 -u 0.001").ok().err()).contains("packets on average");
  }
}
