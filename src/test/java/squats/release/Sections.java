package squats.release;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;

/** A text file of named parts, each under a line such as {@code == dump}. */
final class Sections {
  private Sections() {}

  static Map<String, String> read(Path file) throws IOException {
    Map<String, String> sections = new LinkedHashMap<>();
    for (String part : Files.readString(file).split("(?m)^== ")) {
      if (!part.isEmpty()) {
        sections.put(part.substring(0, part.indexOf('\n')), part.substring(part.indexOf('\n') + 1));
      }
    }
    return sections;
  }

  static void write(Path file, Map<String, String> sections) throws IOException {
    Files.createDirectories(file.getParent());
    Files.writeString(
        file,
        sections.entrySet().stream()
            .map(e -> "== " + e.getKey() + "\n" + e.getValue())
            .collect(Collectors.joining()));
  }
}
