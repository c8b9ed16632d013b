package squats.release;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import squats.io.design.DesignFile;
import squats.io.safe.Input;
import squats.model.design.Key;
import squats.model.design.Settings;
import squats.model.family.Keys;
import squats.model.family.Kinds;
import squats.testing.Designs;

/** The keys and the kinds that a design file can have, a line each. */
final class Vocabulary {
  private Vocabulary() {}

  /** Without the tests' own toys. */
  static Stream<String> today() {
    return Stream.of(
            Keys.all().stream().map(key -> "key " + key.path()),
            Kinds.all().stream().map(kind -> "kind " + kind.name()),
            Kinds.forArrays().stream().map(kind -> "array kind " + kind.name()))
        .flatMap(lines -> lines)
        .filter(line -> !line.contains("toy"));
  }

  /** Those of the lines that none of these recorded designs has. */
  static List<String> unused(List<String> lines, List<Path> records) throws IOException {
    List<String> left = new ArrayList<>(lines);
    for (Path record : records) {
      try (Input input = Designs.input(Sections.read(record).get("design").getBytes(UTF_8))) {
        Settings settings = DesignFile.settings(input);
        settings.values().keySet().forEach(key -> left.remove("key " + key.path()));
        left.remove(
            (settings.has(Key.COLUMNS) ? "array kind " : "kind ") + settings.text(Key.KIND));
      }
    }
    return left;
  }
}
