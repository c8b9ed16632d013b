package squats.io.safe;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.zip.GZIPInputStream;
import org.jspecify.annotations.Nullable;
import squats.error.InputException;

/**
 * A user's file, which can be read any number of times. Pipes are copied first; gzip is unpacked.
 */
public final class Input implements AutoCloseable {
  private static final int BUFFER = 1 << 16;

  private final String name;
  private final Path path;
  private final @Nullable Scratch spool;

  private Input(String name, Path path, @Nullable Scratch spool) {
    this.name = name;
    this.path = path;
    this.spool = spool;
  }

  /** A file, or the given standard input for {@code -}. */
  public static Input of(Path path, InputStream standardInput) {
    return path.toString().equals("-") ? spooled("standard input", standardInput) : of(path);
  }

  /** A file or a named pipe. */
  public static Input of(Path path) {
    if (Files.isDirectory(path)) {
      throw new InputException(path.toString(), "is a directory; name a file");
    }
    if (Files.isRegularFile(path)) {
      return new Input(path.toString(), path, null);
    }
    try (InputStream in = Files.newInputStream(path)) {
      return spooled(path.toString(), in);
    } catch (IOException e) {
      throw Failures.reading(path, e);
    }
  }

  private static Input spooled(String name, InputStream in) {
    Scratch spool = Scratch.create();
    try {
      Files.copy(in, spool.resolve("input"));
      return new Input(name, spool.resolve("input"), spool);
    } catch (IOException e) {
      spool.close();
      throw Failures.writing("a temporary copy of " + name, e);
    }
  }

  /** What messages call it. */
  public String name() {
    return name;
  }

  /** The content from its start. The stream supports marks. */
  public InputStream open() {
    try {
      InputStream in = new BufferedInputStream(Files.newInputStream(path), BUFFER);
      boolean gzip = Arrays.equals(peek(in, 3), new byte[] {0x1f, (byte) 0x8b, 8});
      return gzip ? new BufferedInputStream(new GZIPInputStream(in, BUFFER), BUFFER) : in;
    } catch (IOException e) {
      throw Failures.reading(name, e);
    }
  }

  /** The first bytes of the content. */
  public byte[] head(int count) {
    try (InputStream in = open()) {
      return in.readNBytes(count);
    } catch (IOException e) {
      throw Failures.reading(name, e);
    }
  }

  /** The next bytes of a stream that supports marks, which stays where it is. */
  public static byte[] peek(InputStream in, int count) throws IOException {
    in.mark(count);
    byte[] head = in.readNBytes(count);
    in.reset();
    return head;
  }

  @Override
  public void close() {
    if (spool != null) {
      spool.close();
    }
  }
}
