package squats.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Reads facts from the manual, so that tests can hold the code to them. */
public final class Manual {
  private Manual() {}

  /** The cells of a page's table of test vectors, counted from 1. */
  public static List<String[]> vectors(String page) throws IOException {
    List<String[]> rows =
        Files.readAllLines(Path.of("docs", page)).stream()
            .filter(line -> line.matches("\\| \\d+ \\|.*`\\w+` \\|"))
            .map(line -> line.replaceAll("[ `]", "").split("\\|"))
            .toList();
    assertThat(rows).hasSizeGreaterThan(3);
    return rows;
  }
}
