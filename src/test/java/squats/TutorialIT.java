package squats;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import squats.testing.Programs;

/**
 * Types the manual's commands into the unpacked archive, and looks for the output that it shows.
 */
class TutorialIT {
  private static final Pattern BLOCK = Pattern.compile("(?s)```(sh|text)\n(.*?)```");
  private static final String STEP = "--- next step ---";

  @TempDir Path dir;

  @ParameterizedTest
  @CsvSource({"start/idea.md, 1", "start/tutorial.md, 7", "start/tutorial-array.md, 6"})
  void runsAsWritten(String page, int outputs) throws IOException {
    Path home = ReleaseIT.unpackInto(dir);
    String text = Files.readString(home.resolve("docs").resolve(page));
    // The system's Python has the packages that the tutorials name; one earlier on the path may
    // not.
    StringBuilder script =
        new StringBuilder("unset SQUATS\npython3() { command " + Programs.PYTHON + " \"$@\"; }\n");
    script.append(text.contains("export PATH") ? "" : "PATH=$PWD/bin:$PATH\n");
    List<String> shown = new ArrayList<>();
    BLOCK
        .matcher(text)
        .results()
        .forEach(
            block -> {
              if (block.group(1).equals("sh")) {
                script.append(block.group(2));
              } else {
                script.append("echo '" + STEP + "'\n");
                shown.add(block.group(2));
              }
            });
    String[] printed = Programs.run(home, "bash", "-e", "-c", script).split(STEP);
    assertThat(shown).hasSize(outputs);
    for (int step = 0; step < outputs; step++) {
      assertThat(printed[step]).containsSubsequence(shown.get(step).lines().toList());
    }
    if (page.contains("tutorial")) {
      String lastStep = text.substring(text.lastIndexOf("\n## "));
      assertThat(lastStep).contains("import squats", "squats.decode(", shown.get(outputs - 1));
      assertThat(printed[outputs - 1]).endsWith("\n" + shown.get(outputs - 1));
    }
  }
}
