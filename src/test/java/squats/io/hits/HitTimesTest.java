package squats.io.hits;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import squats.testing.Cli;

class HitTimesTest {
  private static final Path FILES = Path.of("src/test/resources/faults/files");

  @TempDir Path dir;

  private static Cli inspect(Path file, String flags) {
    return Cli.run(
        Stream.concat(Stream.of("inspect", file, "--json"), Stream.of(flags.split(" "))).toArray());
  }

  private static String census(Cli result) {
    JsonObject json = result.ok().json();
    return Stream.of("hits", "busy_clocks", "first_clock", "last_clock")
        .map(key -> json.get(key).getAsString())
        .collect(Collectors.joining(" "));
  }

  private Path list(int rows, IntFunction<String> row) throws IOException {
    return Files.writeString(
        dir.resolve("hits.csv"),
        IntStream.range(0, rows)
            .mapToObj(row)
            .collect(Collectors.joining("\n", "time,channel\n", "\n")));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      wrapped-time.csv           | --array 256 --wrap 1024        | 512 512 0 8176
      wrapping-column-chosen.csv | --array 32x32                  | 600 600 0 599
      seconds-on-a-grid.csv      | --clock 3.3333333333333335e-05 | 200 200 100 299
      seconds-on-a-grid.csv      | --clock 1/30000                | 200 200 100 299
      tagged-rows.csv            | --array 64x64                  | 50 50 4 494
      """)
  void hitsAreInTheirClocks(String file, String flags, String hitsClocksFirstLast) {
    Cli result = inspect(FILES.resolve(file), flags);
    assertThat(census(result)).isEqualTo(hitsClocksFirstLast);
    assertThat(result.err()).doesNotContain("warning");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      wrapped-time.csv           | --array 256            | perhaps --wrap 1024
      wrapping-column-chosen.csv | --hits BCID,column,row | a counter that wraps
      seconds-without-clock.csv  | --clock 25             | all hits are in one clock
      wrapped-time.csv           | --wrap 65536           | still fall back 7 times
      seconds-on-a-grid.csv      | --clock 3.3334e-5      | are a clock early
      """)
  void doubtfulTimesGetAWarning(String file, String flags, String warning) {
    Cli result = inspect(FILES.resolve(file), flags).ok();
    assertThat(result.err()).contains("warning: ", warning);
    assertThat(result.json().get("warnings").toString()).contains(warning);
  }

  @Test
  void timesThatCannotBeMeantAreRefused() {
    inspect(FILES.resolve("seconds-without-clock.csv"), "--array 64x64").refused("give --clock");
    inspect(FILES.resolve("wrapped-time.csv"), "--wrap 1000").refused("do not wrap at 1000");
    inspect(FILES.resolve("wrapped-time.csv"), "--clock 1/0").refused("--clock: must be above 0");
  }

  @ParameterizedTest
  @ValueSource(strings = {"%s", "%.6f", "%.9f", "%.18e"})
  void aTimeThatWasRoundedFromAnEdgeIsOnIt(String format) throws IOException {
    Path file =
        list(3000, n -> String.format(Locale.ROOT, format, (7000 + n) * (1.0 / 30_000)) + ",0");
    assertThat(census(inspect(file, "--clock 1/30000"))).isEqualTo("3000 3000 7000 9999");
  }

  @Test
  void timesThatLostMoreThanTheyShowGetAWarning() throws IOException {
    Path widened = list(2000, n -> (double) (float) ((100 + n) / 30_000.0) + ",0");
    assertThat(inspect(widened, "--clock 1/30000").ok().err()).contains("are a clock early");
    Path drifting = list(2000, n -> n * 0.0000333333 + ",0");
    assertThat(inspect(drifting, "--clock 1/30000").ok().err()).contains("are a clock early");
  }

  @Test
  void timesThatLieAnywhereInTheirClocksGetNone() throws IOException {
    assertThat(inspect(list(500, n -> n * 24.99 + ",0"), "--clock 25").ok().err())
        .doesNotContain("warning");
    assertThat(inspect(list(500, n -> n * 25 + 24 + ",0"), "--clock 25").ok().err())
        .doesNotContain("warning");
  }

  @Test
  void aFloatOf32BitsIsOnItsEdgeUntilItIsTooCoarse() {
    ClockPeriod period = ClockPeriod.parse("test", "1/30000");
    for (int n = 0; n < 500_000; n += 101) {
      assertThat(period.clockOf((float) (n / 30_000.0) + "f")).isEqualTo(n);
    }
    assertThat(List.of(period.blurs("16.0f"), period.blurs("600.0f"))).containsExactly(false, true);
  }

  @ParameterizedTest
  @CsvSource({
    "74.99999, 25, 2",
    "8, 25/3, 0",
    "8.2, 25/3, 0",
    "8.3, 25/3, 1",
    "1700000000.000000024, 25e-9, 68000000000000000",
    "10, 3.3333333333333335, 3"
  })
  void onlyRoundingIsForgiven(String time, String period, long clock) {
    assertThat(ClockPeriod.parse("test", period).clockOf(time)).isEqualTo(clock);
  }

  @Test
  void aWrapIsUndoneThoughRowsAreALittleOutOfOrder() throws IOException {
    Path file = list(5000, n -> 3 * (n ^ 5) % 1000 + "," + n % 7);
    assertThat(census(inspect(file, "--wrap 1000"))).isEqualTo("5000 5000 0 14997");
    assertThat(inspect(file, "--array 7").err()).contains("warning");
  }

  @Test
  void shuffledRowsAndOneChannelAfterAnotherAreNoWrap() throws IOException {
    Random random = new Random(1);
    assertThat(inspect(list(500, n -> random.nextInt(1024) + "," + n % 9), "--array 9").ok().err())
        .doesNotContain("warning");
    assertThat(
            inspect(list(500, n -> n % 100 * 10 + "," + n / 100 * 3 % 5), "--array 9").ok().err())
        .doesNotContain("warning");
  }

  @Test
  void aSpikeSortersTwoFilesAreReadFromAnArchive() throws IOException {
    Path zip = dir.resolve("spikes.zip");
    try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(zip))) {
      for (String name : List.of("spike_times.npy", "spike_clusters.npy")) {
        out.putNextEntry(new ZipEntry(name));
        Files.copy(FILES.resolve(name), out);
      }
    }
    assertThat(census(inspect(zip, "--clock 1"))).isEqualTo("100 100 10 604");
  }
}
