package squats.io.safe;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.commons.io.FileUtils;

/** A temporary directory that is removed on closing or interruption. */
public final class Scratch implements AutoCloseable {
  private final Path directory;
  private final Cleanup cleanup;

  private Scratch(Path directory) {
    this.directory = directory;
    cleanup = Cleanup.of(() -> FileUtils.deleteQuietly(directory.toFile()));
  }

  /**
   * In {@code TMPDIR}, or else the JVM's temporary directory. Yosys and Icarus pass such paths to a
   * shell unquoted, so one with blanks or other special characters gives way to {@code /tmp}.
   */
  public static Scratch create() {
    String chosen = System.getenv("TMPDIR");
    Path parent =
        Path.of(chosen == null || chosen.isEmpty() ? System.getProperty("java.io.tmpdir") : chosen)
            .toAbsolutePath();
    return in(parent.toString().matches("[\\w/.+-]+") ? parent : Path.of("/tmp"));
  }

  /** In a given directory, so that files can be renamed into it. */
  public static Scratch in(Path parent) {
    try {
      return Cleanup.uninterrupted(
          () -> new Scratch(Files.createTempDirectory(parent.toAbsolutePath(), ".squats-")));
    } catch (IOException e) {
      throw Failures.writing(parent, e);
    }
  }

  public Path directory() {
    return directory;
  }

  public Path resolve(String name) {
    return directory.resolve(name);
  }

  /** Writes a text file here, and returns its path. */
  public Path write(String name, String text) {
    try {
      return Files.writeString(resolve(name), text);
    } catch (IOException e) {
      throw Failures.writing(resolve(name), e);
    }
  }

  /** The text of a file that a tool left here. */
  public String read(String name) {
    try {
      return new String(Files.readAllBytes(resolve(name)), UTF_8);
    } catch (IOException e) {
      throw Failures.reading(resolve(name), e);
    }
  }

  @Override
  public void close() {
    cleanup.close();
  }
}
