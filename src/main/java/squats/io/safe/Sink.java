package squats.io.safe;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.jspecify.annotations.Nullable;

/** A buffered byte stream whose failures are already messages for users. */
public final class Sink implements AutoCloseable {
  private final String name;
  private final OutputStream out;

  private final @Nullable FileChannel file;

  public Sink(String name, OutputStream out) {
    this(name, out, null);
  }

  private Sink(String name, OutputStream out, @Nullable FileChannel file) {
    this.name = name;
    this.file = file;
    this.out = new BufferedOutputStream(out, 1 << 16);
  }

  /** Writes to a file, which messages call by another name. */
  public static Sink to(Path file, String name) {
    try {
      FileChannel channel =
          FileChannel.open(
              file,
              StandardOpenOption.CREATE,
              StandardOpenOption.TRUNCATE_EXISTING,
              StandardOpenOption.WRITE);
      return new Sink(
          name, Channels.newOutputStream(channel), Files.isRegularFile(file) ? channel : null);
    } catch (IOException e) {
      throw Failures.writing(name, e);
    }
  }

  /** Writes text as UTF-8. */
  public void print(String text) {
    byte[] bytes = text.getBytes(UTF_8);
    write(bytes, bytes.length);
  }

  /** Writes the first bytes of an array. */
  public void write(byte[] bytes, int length) {
    try {
      out.write(bytes, 0, length);
    } catch (IOException e) {
      throw Failures.writing(name, e);
    }
  }

  /** Sends all so far. A regular file then gets these bytes in place of its first ones. */
  public void settle(byte[] start) {
    try {
      out.flush();
      for (ByteBuffer left = ByteBuffer.wrap(start); file != null && left.hasRemaining(); ) {
        file.write(left, left.position());
      }
    } catch (IOException e) {
      throw Failures.writing(name, e);
    }
  }

  /** Writes a whole file. */
  public void copy(Path file) {
    try {
      Files.copy(file, out);
    } catch (IOException e) {
      throw Failures.writing(name, e);
    }
  }

  @Override
  public void close() {
    try {
      out.close();
    } catch (IOException e) {
      throw Failures.writing(name, e);
    }
  }
}
