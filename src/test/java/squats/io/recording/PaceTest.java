package squats.io.recording;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PaceTest {
  @TempDir Path dir;

  @ParameterizedTest
  @CsvSource({
    "%.6f, 30000",
    "%.6f, 44100",
    "%.5f, 30000",
    "%.5f, 44100",
    "%.9e, 62500000",
    "%.3f, 0.4"
  })
  void roundedTimesGiveTheTrueRate(String format, double rate) throws IOException {
    String rows =
        IntStream.range(0, 3000)
            .mapToObj(n -> String.format(Locale.ROOT, format + ",%d~", n / rate, n % 7))
            .collect(Collectors.joining());
    JsonObject read =
        Fixtures.inspect(dir, Fixtures.text("time (s),v~" + rows), "--json").ok().json();
    assertThat(read.get("sample_rate").getAsDouble()).isEqualTo(rate);
    assertThat(read.get("passed_over").toString()).doesNotContain("jump");
  }

  @Test
  void aLogOfChangesIsNotTakenForTriggeredRecords() throws IOException {
    byte[] log = runs(9, 5, 2, 0);
    Fixtures.inspect(dir, log, "").refused("only when the value changes", "--resample 1 ");
    assertThat(Fixtures.samples(dir, log, "--resample 1")).startsWith("9 5 2 0 0 0 0 0 0 0 9 5");
    assertThat(Fixtures.samples(dir, runs(0, 9, 5, 0), "")).startsWith("0 9 5 0 0 9");
  }

  private static byte[] runs(int... values) {
    return Fixtures.text(
        "time,v~"
            + IntStream.range(0, 20)
                .mapToObj(n -> n / 4 * 10 + n % 4 + "," + values[n % 4] + "~")
                .collect(Collectors.joining()));
  }
}
