package squats.hardware.rtl;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import squats.error.InputException;
import squats.io.safe.Failures;
import squats.io.safe.Input;
import squats.io.safe.Scratch;
import squats.io.text.Lines;
import squats.util.Digest;

/**
 * A unit's RTL on disk, as its file list names it.
 *
 * @param sources the text of each Verilog file, under a name that is safe in any tool's script
 */
public record RtlFiles(Unit unit, Path directory, Map<String, String> sources) {

  /** Reads its file list and those files, as they are. */
  public static RtlFiles read(Unit unit, Path directory) {
    Map<String, String> sources = new LinkedHashMap<>();
    try (Input list = Input.of(directory.resolve(unit.name() + ".f"));
        Lines lines = new Lines(list)) {
      for (String line = lines.next(); line != null; line = lines.next()) {
        if (!line.isBlank() && !line.strip().startsWith("//")) {
          Path file = directory.resolve(line.strip());
          String name = String.valueOf(file.getFileName());
          boolean plain = name.matches("\\w[\\w.]*\\.s?v") && !sources.containsKey(name);
          sources.put(plain ? name : "file" + lines.number() + ".v", text(file));
        }
      }
    }
    return new RtlFiles(unit, directory.toAbsolutePath(), sources).withImages();
  }

  /** Generates fresh files into a scratch directory. */
  public static RtlFiles generate(Unit unit, Scratch scratch) {
    return read(unit, Generator.write(List.of(unit), scratch));
  }

  /** The same, and one more source. */
  public RtlFiles with(Part part) {
    Map<String, String> more = new LinkedHashMap<>(sources);
    more.put(part.file(), part.text());
    return new RtlFiles(unit, directory, more);
  }

  /** Adds the sources to a digest. */
  public Digest digest(Digest digest) {
    sources.forEach((name, text) -> digest.add(name).add(text));
    return digest;
  }

  /** Writes the sources into a scratch directory and returns their names. */
  public List<String> copyTo(Scratch scratch) {
    sources.forEach(scratch::write);
    return List.copyOf(sources.keySet());
  }

  /** Copies the sources and the ROM images, and returns the Yosys command that reads them. */
  public String stageForYosys(Scratch scratch) {
    for (String image : unit.images().keySet()) {
      try {
        Files.copy(
            directory.resolve(image), scratch.resolve(image), StandardCopyOption.REPLACE_EXISTING);
      } catch (IOException e) {
        throw Failures.writing(scratch.resolve(image), e);
      }
    }
    return "read_verilog -defer " + String.join(" ", copyTo(scratch));
  }

  private RtlFiles withImages() {
    for (String image : unit.images().keySet()) {
      if (!Files.isRegularFile(directory.resolve(image))) {
        throw new InputException(
            directory.resolve(image).toString(),
            "the ROM image is missing; squats generate writes it");
      }
    }
    return this;
  }

  private static String text(Path file) {
    try {
      return new String(Files.readAllBytes(file), UTF_8);
    } catch (IOException e) {
      throw Failures.reading(file, e);
    }
  }
}
