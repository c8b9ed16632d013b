package squats.io.safe;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import squats.util.Digest;

/**
 * The record, kept in an output directory, of the files that squats wrote there. A file is ours
 * while it is listed and its content is as listed.
 */
final class Manifest {
  static final String FILE = ".squats-files";

  /** Who wrote a file, and its SHA-256. */
  record Entry(String owner, String digest) {}

  private static final Pattern LINE = Pattern.compile("([0-9a-f]{64}) (\\S+) (\\w[\\w.-]*)");

  private Manifest() {}

  /**
   * The entries by file name. Only plain names count, so a manifest cannot point outside its
   * directory.
   */
  static Map<String, Entry> read(Path directory) throws IOException {
    Map<String, Entry> entries = new TreeMap<>();
    if (Files.isRegularFile(directory.resolve(FILE))) {
      for (String line : Files.readAllLines(directory.resolve(FILE), StandardCharsets.ISO_8859_1)) {
        Matcher match = LINE.matcher(line);
        if (match.matches()) {
          entries.put(match.group(3), new Entry(match.group(2), match.group(1)));
        }
      }
    }
    return entries;
  }

  static void write(Path file, Map<String, Entry> entries) throws IOException {
    StringBuilder text =
        new StringBuilder(
            "# The files that squats wrote here, and may replace or remove while they are unchanged.\n");
    entries.forEach(
        (name, entry) ->
            text.append(entry.digest())
                .append(' ')
                .append(entry.owner())
                .append(' ')
                .append(name)
                .append('\n'));
    Files.writeString(file, text);
  }

  /** Empty for anything but a regular file. */
  static String digest(Path file) throws IOException {
    if (!Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)) {
      return "";
    }
    Digest digest = new Digest();
    byte[] block = new byte[1 << 16];
    try (InputStream in = Files.newInputStream(file)) {
      for (int count = in.read(block); count > 0; count = in.read(block)) {
        digest.add(block, count);
      }
    }
    return digest.hex();
  }
}
