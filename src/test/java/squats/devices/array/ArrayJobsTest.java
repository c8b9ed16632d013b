package squats.devices.array;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import squats.io.design.DesignFile;
import squats.io.hits.HitList;
import squats.model.array.ArrayModel;
import squats.model.array.ArraySize;
import squats.model.family.ArrayKind;
import squats.model.family.Kinds;
import squats.testing.Cli;
import squats.testing.Designs;
import squats.util.SplitMix64;

class ArrayJobsTest {
  private static final Path DESIGN = Path.of("examples/array.toml");
  private static final Path HITS = Path.of("examples/array-hits.csv");
  private static final Path SHARED = Path.of("../shared");

  @TempDir Path dir;

  private JsonObject plan(int status, Object... flags) {
    Stream<Object> command =
        Stream.of(
            "plan",
            "--from",
            HITS,
            "--clock",
            25,
            "--array",
            "64x64",
            "--json",
            "-o",
            dir.resolve("d.toml"));
    return Cli.run(Stream.concat(command, Stream.of(flags)).toArray()).exits(status).json();
  }

  /** Counted from the events, with no help from the product's own score. */
  private double certainShare(Path design) {
    String dump = Cli.run("encode", design, HITS, "--clock", 25).ok().out();
    return (double)
            Cli.pipe(dump, "decode", design, "-")
                .ok()
                .out()
                .lines()
                .filter(row -> row.endsWith(",1"))
                .count()
        / truth().size();
  }

  private static Set<String> truth() {
    try (Stream<String> rows = Files.lines(HITS)) {
      return rows.skip(1)
          .map(row -> Stream.of(row.split(",")).mapToLong(Long::parseLong).toArray())
          .map(row -> row[0] / 25 + "," + (64 * row[2] + row[1]))
          .collect(Collectors.toSet());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Test
  @Tag("slow")
  @Tag("long")
  void runDecodesTheRtlsOwnDump() throws IOException {
    Path hits = Files.copy(HITS, dir.resolve("<b>hits.csv"));
    JsonObject summary =
        Cli.run("run", DESIGN, hits, "--clock", 25, "-o", dir.resolve("out"), "--strict", "--json")
            .exits(1)
            .json();
    assertThat(dir.resolve("out/registers.hex"))
        .hasContent(Cli.run("encode", DESIGN, HITS, "--clock", 25).out());
    List<String> rows = Files.readAllLines(dir.resolve("out/events.csv"));
    assertThat(truth())
        .containsAll(
            rows.stream()
                .filter(row -> row.endsWith(",1"))
                .map(row -> row.replaceFirst(",0,1,1,[a-z].*", ""))
                .toList())
        .isSubsetOf(rows.stream().map(row -> row.replaceFirst(",0,1,1,[a-z].*", "")).toList());
    assertThat(summary.get("certain_share").getAsDouble())
        .isEqualTo(certainShare(DESIGN))
        .isBetween(0.95, 0.999);
    assertThat(summary.getAsJsonObject("rows_columns").get("certain_share").getAsDouble())
        .isLessThan(0.7);
    assertThat(Files.readString(dir.resolve("out/report.html")))
        .contains(
            "One crowded clock",
            "above k = ",
            "Wires against certain hits",
            "&lt;b&gt;hits.csv",
            HitScore.percent(certainShare(DESIGN)))
        .doesNotContain("<b>");
  }

  @Test
  @Tag("slow")
  void aPlanMeetsItsShareWithAMarginAndFewWires() throws IOException {
    JsonObject json = plan(0, "--certain", 0.97);
    JsonObject chosen = json.getAsJsonObject("chosen");
    assertThat(json.get("held_back_share").getAsDouble()).isBetween(0.97, 1.0);
    assertThat(json.get("held_back_hits").getAsInt()).isBetween(850, 860);
    assertThat(certainShare(dir.resolve("d.toml")))
        .isEqualTo(chosen.get("certain_share").getAsDouble())
        .isGreaterThanOrEqualTo(0.97);
    List<ArrayKind.Variant> smaller =
        Kinds.forArrays(ArrayKind.Role.USUAL)
            .variants(
                new ArraySize(64, 64), Designs.array("columns=64 rows=64").design().settings())
            .stream()
            .filter(variant -> variant.wires() < chosen.get("wires").getAsInt())
            .toList();
    assertThat(smaller).hasSizeGreaterThan(10);
    for (ArrayKind.Variant variant : smaller) {
      assertThat(
              certainShare(
                  Files.writeString(dir.resolve("v.toml"), DesignFile.text(variant.settings()))))
          .isLessThan(0.99);
    }
  }

  @Test
  @Tag("slow")
  void aSampleNeverMakesThePlanMissItsShare() {
    plan(0, "--certain", 0.995, "--seconds", 0.001);
    assertThat(certainShare(dir.resolve("d.toml"))).isGreaterThanOrEqualTo(0.995);
  }

  @Test
  @Tag("slow")
  void aPlanTakesAPromiseAMaskAndALink() throws IOException {
    JsonObject json =
        plan(
            0,
            "--certain",
            0,
            "--events",
            3,
            "--mask",
            "5,6",
            "--link-rate",
            4,
            "--output-bits",
            8);
    assertThat(json.getAsJsonObject("chosen").get("events").getAsInt()).isEqualTo(3);
    assertThat(json.get("fifo_depth").getAsInt()).isBetween(4, 64);
    assertThat(Files.readString(dir.resolve("d.toml")))
        .contains("masked = [5, 6]", "output_bits = 8");
    assertThat(plan(1, "--kind", "rows-columns").get("shortfalls").toString())
        .contains("No rows-columns wiring makes 99.00%");
  }

  @Test
  void theFifoHoldsTheLongestQueue() {
    ArrayModel model = Designs.array("columns=12 events=12");
    try (HitList hits = new HitList("test")) {
      IntStream.range(0, 40).forEach(n -> hits.add(n < 20 ? n : 1000 * n, 0));
      // A register takes 60 bits, so at most 19 of the first 20 wait.
      assertThat(LinkQueue.depth(model, hits, 6)).isEqualTo(32);
      assertThat(LinkQueue.depth(model, hits, 60)).isEqualTo(4);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"uniform", "clustered"})
  void evaluateKeepsThePromiseAndShowsWhereItEnds(String source) throws IOException {
    Path design = Designs.file(dir, "columns=40 rows=40 events=3");
    Function<Object[], JsonObject> evaluate =
        flags ->
            Cli.run(
                    Stream.concat(
                            Stream.of(
                                "evaluate", design, "--source", source, "--frames", 3000, "--json"),
                            Stream.of(flags))
                        .toArray())
                .ok()
                .json();
    assertThat(evaluate.apply(new Object[0]).get("certain_hits").getAsLong()).isEqualTo(9000);
    JsonObject crowded = evaluate.apply(new Object[] {"--events", 9, "--threads", 1});
    assertThat(crowded.get("certain_share").getAsDouble()).isBetween(0.01, 0.99);
    assertThat(evaluate.apply(new Object[] {"--events", 9, "--threads", 3}).get("certain_hits"))
        .isEqualTo(crowded.get("certain_hits"));
  }

  @Test
  void clusteredHitsTouch() {
    ArrayModel model = Designs.array("columns=40 rows=40");
    SplitMix64 random = new SplitMix64(1);
    for (int n = 0; n < 200; n++) {
      int[] hits = HitSource.CLUSTERED.draw(model, 5, 5, random);
      assertThat(IntStream.of(hits).boxed())
          .hasSize(5)
          .allMatch(
              one ->
                  IntStream.of(hits)
                      .anyMatch(
                          other ->
                              Math.abs(one / 40 - other / 40) + Math.abs(one % 40 - other % 40)
                                  == 1));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      decode examples/array.toml - --decoder coma | --decoder: does not apply to an array
      decode examples/array.toml - --signal x.wav | --signal: does not apply
      evaluate examples/array.toml -q 0.1 | -q: does not apply
      evaluate examples/array.toml --source gaussian | uniform, clustered
      cosim examples/array.toml --fail s0 | --fail: is for a network here
      merge examples/array.toml a.hex | join the hit lists
      bounds examples/array.toml | --sensors 4096 --samples 1
      encode examples/spikes.toml examples/spikes.wav --threshold 3 | --threshold: is for an array
      codebook examples/spikes.toml --by-wire | is for an array
      plan --from examples/array-hits.csv --clock 25 | give --array
      plan --array 32x32 --samples 4 | does not go with --array
      plan --array 32x | COLUMNS or COLUMNSxROWS
      """)
  void whatMakesNoSenseIsRefused(String command, String message) {
    Cli.run((Object[]) command.split(" ")).refused(message);
  }

  /** The real recordings are not part of the project; this runs when they lie beside it. */
  @Test
  @Tag("slow")
  void theTimepixRecordingMeetsItsTarget() {
    assumeTrue(Files.isDirectory(SHARED.resolve("data")), "no recordings in " + SHARED);
    Path design = SHARED.resolve("designs/array-timepix.toml");
    String dump =
        Cli.run(
                "encode",
                design,
                SHARED.resolve("data/hits/timepix3_neutrons.csv.gz"),
                "--clock",
                25)
            .ok()
            .out();
    assertThat(
            Cli.pipe(dump, "decode", design, "-")
                .ok()
                .out()
                .lines()
                .filter(row -> row.endsWith(",1"))
                .count())
        .isBetween((long) (0.98 * 361_494), 361_494L);
  }
}
