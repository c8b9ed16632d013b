package squats.analysis.trials;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import squats.model.decode.Decoders;
import squats.model.decode.Decoding;
import squats.testing.Cli;
import squats.testing.Designs;

class EvaluateTest {
  @TempDir Path dir;

  @ParameterizedTest
  @ValueSource(strings = {"gaussian", "uniform", "burst"})
  @Tag("slow")
  void anyNumberOfThreadsGivesTheSameResult(String source) throws IOException {
    Path design = Designs.file(dir, Designs.HASHED_SMALL + " codebook.bits=44");
    List<JsonObject> results =
        Stream.of(1, 5)
            .map(
                threads ->
                    Cli.run(
                            "evaluate",
                            design,
                            "--frames",
                            4000,
                            "--source",
                            source,
                            "--threads",
                            threads,
                            "--decoder",
                            "coma",
                            "--json")
                        .ok()
                        .json())
            .toList();
    results.forEach(
        result -> assertThat(result.remove("decode_seconds").getAsDouble()).isPositive());
    assertThat(results.get(0)).isEqualTo(results.get(1));
    assertThat(results.get(0).get("wrong_frames").getAsLong()).isBetween(100L, 4000L);
  }

  @Test
  void decodeKeepsItsOrderOnAnyNumberOfThreads() throws IOException {
    Path design = Designs.file(dir, "kind=hashed");
    String signal =
        new Random(1).ints(40_000, -3, 4).mapToObj(x -> x + "\n").collect(Collectors.joining());
    String dump = Cli.pipe(signal, "encode", design, "-").ok().out();
    assertThat(Cli.pipe(dump, "decode", design, "-", "--threads", 7).ok().out())
        .contains("\n4999,")
        .isEqualTo(Cli.pipe(dump, "decode", design, "-", "--threads", 1).out());
  }

  /** A unit Gaussian loses 0.01154 to clipping at 2, and about step^2 / 12 to rounding. */
  @Test
  void theErrorsAreThoseOfTheQuantizer() {
    TrialCounts counts =
        new MonteCarlo(
                Designs.model(Designs.HASHED_SMALL), Decoding.of(Decoders.ML), Source.GAUSSIAN, 3)
            .run(50_000);
    double step = 4.0 / 255;
    assertThat(counts.errors().samples()).isEqualTo(5_000_000);
    assertThat(counts.errors().inRangeMse())
        .isCloseTo(0.03 * step * step * (0.9545 / 12 + 0.0455 / 4), withinPercentage(2));
    assertThat(0.03 * (0.01154 + 0.017 * step))
        .isBetween(0.98 * counts.totalMse().low(), 1.02 * counts.totalMse().high());
  }

  @Test
  void theIntervalIsClopperAndPearsons() {
    assertThat(Interval.ofRate(0, 1_000_000).high())
        .isCloseTo(1 - Math.pow(0.025, 1e-6), withinPercentage(0.01));
    assertThat(Interval.ofRate(5, 100).low()).isCloseTo(0.01643, within(1e-5));
    assertThat(Interval.ofRate(5, 100).high()).isCloseTo(0.11283, within(1e-5));
  }

  @Test
  void theFramesThatAreWrongWithAGoodStatusAreCounted() {
    Cli overloaded =
        Cli.run(
                "evaluate",
                "src/test/resources/faults/invented-event.toml",
                "--events",
                2,
                "--source",
                "uniform",
                "--frames",
                2000,
                "--json")
            .ok();
    assertThat(overloaded.err())
        .contains(
            "wrong events with a good status. The calculation cannot show that this is rare",
            "--source uniform");
    assertThat(overloaded.json().get("silently_wrong_frames").getAsLong())
        .isGreaterThan(1000)
        .isEqualTo(overloaded.json().getAsJsonObject("statuses").get("unique").getAsLong());
  }

  @ParameterizedTest
  @CsvSource({
    "frame.groups=4 samples=7, 7",
    "frame.groups=2, 4",
    "adc.groups=2, 4",
    "frame.groups=2 adc.groups=2 sensors=2, 8"
  })
  void eachGroupGetsKEvents(String pairs, long events) throws IOException {
    Path design = Designs.file(dir, pairs + " codebook.bits=96");
    for (String source : List.of("uniform", "burst")) {
      JsonObject result =
          Cli.run("evaluate", design, "--source", source, "--frames", 200, "--json").ok().json();
      assertThat(result.get("events").getAsLong()).isEqualTo(200 * events);
      assertThat(result.getAsJsonObject("statuses").get("unique").getAsLong()).isEqualTo(200);
    }
  }

  @Test
  void aCountThatTheLimitsForbidIsRefusedAndTheLargestThatTheyAllowRuns() throws IOException {
    String design = "src/test/resources/faults/unreachable-k.toml";
    Cli.run("evaluate", design, "--frames", 1)
        .refused("frame.events: must be from 0 to 4, not 8", "--events");
    Path tight =
        Designs.file(
            dir,
            "sensors=4 samples=6 frame.groups=2 events=6 events_per_sensor=2 events_per_instant=2 codebook.bits=200");
    for (String source : List.of("uniform", "burst")) {
      assertThat(
              Cli.run("evaluate", design, "--frames", 20, "--events", 4, "--source", source)
                  .ok()
                  .out())
          .contains("20 unique");
      assertThat(
              Cli.run("evaluate", tight, "--frames", 50, "--events", 12, "--source", source)
                  .ok()
                  .out())
          .contains("50 unique");
    }
  }

  @Test
  void samplesThatAreNoEventsAreNotCountedAsEvents(@TempDir Path scratch) throws IOException {
    Path design = Designs.file(scratch, "samples=64 range=[0,7]");
    assertThat(Cli.run("evaluate", design, "--frames", 1000).ok().out())
        .contains("a frame on average");
    assertThat(
            Cli.run("evaluate", design, "--frames", 1000, "--json")
                .ok()
                .json()
                .get("events")
                .getAsInt())
        .isBetween(650, 900);
    assertThat(Cli.run("evaluate", design, "--frames", 1000, "--source", "uniform").ok().out())
        .doesNotContain("on average");
  }
}
