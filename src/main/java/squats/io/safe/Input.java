package squats.io.safe;

import java.io.BufferedInputStream;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessMode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.Objects;
import java.util.zip.GZIPInputStream;
import org.apache.commons.io.IOUtils;
import org.jspecify.annotations.Nullable;
import squats.error.InputException;
import squats.util.Names;

/**
 * A user's file, which can be read any number of times. Pipes are copied first; gzip is unpacked.
 */
public final class Input implements AutoCloseable {
  private static final int BUFFER = 1 << 16;

  private final String name;
  private final @Nullable Path path;
  private final Opener opener;
  private final boolean unpacks;
  private @Nullable InputStream flowing;

  /** What was opened for it, the latest first; parts share this with their file. */
  private final Deque<Runnable> closers;

  /** Gives a content from its start. */
  public interface Opener {
    InputStream open() throws IOException;
  }

  private Input(
      String name, @Nullable Path path, Opener opener, boolean unpacks, Deque<Runnable> closers) {
    this.name = name;
    this.path = path;
    this.opener = opener;
    this.unpacks = unpacks;
    this.closers = closers;
  }

  private Input(String name, Path path) {
    this(name, path, () -> Files.newInputStream(path), true, new ArrayDeque<>());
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
      return new Input(path.toString(), path);
    }
    try (InputStream in = Files.newInputStream(path)) {
      return spooled(path.toString(), in);
    } catch (IOException e) {
      throw Failures.reading(path, e);
    }
  }

  /** A pipe, a device or a file that is read once, as its bytes come. */
  public static Input live(Path path, InputStream standardInput) {
    boolean standard = path.toString().equals("-");
    if (Files.isDirectory(path)) {
      throw new InputException(path.toString(), "is a directory; name a file");
    }
    try {
      if (!standard) {
        path.getFileSystem().provider().checkAccess(path, AccessMode.READ);
      }
      // A channel's stream would try to seek in a pipe.
      InputStream in =
          new BufferedInputStream(
              standard ? standardInput : new FileInputStream(path.toFile()), BUFFER);
      Input input =
          new Input(
              standard ? "standard input" : path.toString(),
              null,
              () -> in,
              false,
              new ArrayDeque<>());
      input.flowing = in;
      input.onClose(() -> IOUtils.closeQuietly(in));
      return input;
    } catch (IOException e) {
      throw Failures.reading(path, e);
    }
  }

  /** Whether it can be opened only once. */
  public boolean live() {
    return flowing != null;
  }

  /** Whether a live input starts with this text. It waits for no byte after one that differs. */
  public boolean startsWith(String text) {
    InputStream in = Objects.requireNonNull(flowing);
    try {
      in.mark(text.length());
      int same = 0;
      while (same < text.length() && in.read() == text.charAt(same)) {
        same++;
      }
      in.reset();
      return same == text.length();
    } catch (IOException e) {
      throw Failures.reading(name, e);
    }
  }

  private static Input spooled(String name, InputStream in) {
    Scratch spool = Scratch.create();
    try {
      Files.copy(in, spool.resolve("input"));
      Input input = new Input(name, spool.resolve("input"));
      input.onClose(spool::close);
      return input;
    } catch (IOException e) {
      spool.close();
      throw Failures.writing("a temporary copy of " + name, e);
    }
  }

  /** What messages call it. */
  public String name() {
    return name;
  }

  /** A file inside this one, which may be gzipped itself. It is closed with this one. */
  public Input member(String member, Opener content) {
    return new Input(name + ": " + Names.quote(member), null, content, true, closers);
  }

  /** Bytes that are made from this file's. They are closed with it. */
  public Input derived(Opener content) {
    return new Input(name, null, content, false, closers);
  }

  /** Runs this when the file is closed. */
  public void onClose(Runnable closer) {
    closers.push(closer);
  }

  /** The content from its start. The stream supports marks. */
  public InputStream open() {
    try {
      InputStream in = new BufferedInputStream(opener.open(), BUFFER);
      return unpacks && gzipped(in)
          ? new BufferedInputStream(new GZIPInputStream(in, BUFFER), BUFFER)
          : in;
    } catch (IOException e) {
      throw Failures.reading(name, e);
    }
  }

  /** The content as a file, for a reader that jumps about in it. Packed content is copied first. */
  public Path file() {
    try (InputStream packed = new BufferedInputStream(opener.open())) {
      if (path != null && !gzipped(packed)) {
        return path;
      }
    } catch (IOException e) {
      throw Failures.reading(name, e);
    }
    Scratch spool = Scratch.create();
    onClose(spool::close);
    try (InputStream in = open()) {
      Files.copy(in, spool.resolve("unpacked"));
      return spool.resolve("unpacked");
    } catch (IOException e) {
      throw Failures.reading(name + " (while unpacking it to a temporary file)", e);
    }
  }

  private static boolean gzipped(InputStream in) throws IOException {
    return Arrays.equals(peek(in, 3), new byte[] {0x1f, (byte) 0x8b, 8});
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
    while (!closers.isEmpty()) {
      closers.pop().run();
    }
  }
}
