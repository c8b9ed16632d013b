package squats;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.junit.jupiter.api.Test;
import squats.testing.Cli;

class ManualTest {
  private static final Pattern LINK = Pattern.compile("]\\((?!https?:)([^)#]*)(?:#([^)]*))?\\)");

  @Test
  void everyLinkLeadsToAFileAndAHeading() throws IOException {
    List<Path> pages = new ArrayList<>(List.of(Path.of("README.md")));
    try (Stream<Path> docs = Files.walk(Path.of("docs"))) {
      docs.filter(page -> page.toString().endsWith(".md")).forEach(pages::add);
    }
    for (Path page : pages) {
      for (MatchResult link : LINK.matcher(Files.readString(page)).results().toList()) {
        Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
        assertThat(target).as("%s: %s", page, link.group()).exists();
        if (link.group(2) != null) {
          assertThat(
                  Files.readAllLines(target).stream()
                      .filter(line -> line.startsWith("#"))
                      .map(
                          line ->
                              line.toLowerCase(Locale.ROOT)
                                  .replaceAll("[^\\w -]", "")
                                  .strip()
                                  .replace(' ', '-')))
              .as("%s: %s", page, link.group())
              .contains(link.group(2));
        }
      }
    }
  }

  @Test
  void everyPageIsInTheReadmesTable() throws IOException {
    try (Stream<Path> docs = Files.walk(Path.of("docs"))) {
      assertThat(Files.readString(Path.of("README.md")))
          .contains(docs.map(Path::toString).filter(page -> page.endsWith(".md")).toList());
    }
  }

  @Test
  void theWorkedExampleShowsTheCodebookOfItsDesign() throws IOException {
    String page = Files.readString(Path.of("docs/start/idea.md"));
    List<String> words =
        Cli.run("codebook", "examples/idea/tiny.toml")
            .ok()
            .out()
            .lines()
            .skip(1)
            .map(
                row ->
                    StringUtils.leftPad(new BigInteger(row.split(",")[3], 16).toString(2), 9, '0'))
            .toList();
    assertThat(words).hasSize(12);
    for (int sample = 0; sample < 6; sample++) {
      assertThat(page)
          .contains(
              "| "
                  + sample
                  + " | `"
                  + words.get(2 * sample)
                  + "` | `"
                  + words.get(2 * sample + 1)
                  + "` |");
    }
  }
}
