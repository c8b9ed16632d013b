package squats.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import squats.testing.Cli;

class InspectTest {
  private static final Path DATA = Path.of("../shared/data");

  @Test
  void saysWhatWasPassedOver() {
    assertThat(
            Cli.pipe("Bench 4\ntime,v\n0,1.5\n1,2\n2,2\n9,-1\nDone\n", "inspect", "-").ok().out())
        .contains(
            "col:2 \"v\"",
            "4 samples, first 1.5, from -1 to 2",
            "2 lines before",
            "col:1 \"time\"",
            "in time or index, first at line 6",
            "trailer from line 7");
  }

  @Test
  void agreesWithTheFiguresOfRealRecordings() throws IOException {
    assumeTrue(Files.isDirectory(DATA), "no recordings in " + DATA);
    Map<String, List<String[]>> files =
        Files.readAllLines(DATA.resolve("expected.tsv")).stream()
            .skip(1)
            .map(line -> line.split("\t"))
            .collect(Collectors.groupingBy(row -> row[0]));
    assertThat(files).isNotEmpty();
    files.forEach(
        (file, rows) -> {
          var columns =
              Cli.run("inspect", DATA.resolve(file), "--json")
                  .ok()
                  .json()
                  .getAsJsonArray("columns");
          assertThat(columns).as(file).hasSameSizeAs(rows);
          for (int c = 0; c < rows.size(); c++) {
            JsonObject column = columns.get(c).getAsJsonObject();
            String[] row = rows.get(c);
            assertThat(row[1])
                .startsWith(
                    column.get("position")
                        + ":"
                        + (file.endsWith(".csv") ? column.get("name").getAsString() : ""));
            assertThat(
                    Stream.of("count", "first", "min", "max")
                        .map(key -> column.get(key).getAsDouble()))
                .as(file)
                .isEqualTo(Stream.of(row).skip(2).limit(4).map(Double::valueOf).toList());
            assertThat(column.get("sum").getAsDouble())
                .as(file)
                .isCloseTo(Double.parseDouble(row[6]), within(1e-8));
          }
        });
  }
}
