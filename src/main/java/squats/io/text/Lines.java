package squats.io.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.io.ByteOrderMark;
import org.apache.commons.io.IOUtils;
import org.apache.commons.io.input.BOMInputStream;
import org.apache.commons.io.input.ReaderInputStream;
import org.apache.commons.lang3.ArrayUtils;
import org.jspecify.annotations.Nullable;
import squats.error.InputException;
import squats.io.safe.Failures;
import squats.io.safe.Input;

/**
 * The one reader of users' text. It takes UTF-8, UTF-16 and UTF-32, reads a line that is none of
 * them as Windows-1252, and ends lines at LF, CR LF or CR.
 */
public final class Lines implements AutoCloseable {
  public static final int MAX_LINE_BYTES = 1 << 24;

  private static final Charset LEGACY = Charset.forName("windows-1252");
  private static final char REPLACEMENT = 0xfffd;
  private static final char BYTE_ORDER_MARK = 0xfeff;
  private static final char DOS_END_OF_FILE = 0x1a;

  private final String name;
  private final InputStream in;
  private byte[] buffer = new byte[1 << 16];
  private int start;
  private int end;
  private boolean afterReturn;
  private boolean ended = true;
  private long number;

  /** Reads a line of a usual form straight from its bytes. */
  public interface Skimmer {
    /**
     * The place of the LF after it; -1 if it has another form, or does not end before {@code to}.
     */
    int read(byte[] bytes, int from, int to);
  }

  public Lines(Input input) {
    name = input.name();
    try {
      in = asUtf8(input.open());
    } catch (IOException e) {
      throw Failures.reading(name, e);
    }
  }

  /**
   * Whether a file's first bytes are text in one of these encodings: hardly anything but ASCII
   * without control characters.
   */
  public static boolean looksLikeText(byte[] head) {
    try (InputStream text = asUtf8(new BufferedInputStream(new ByteArrayInputStream(head)))) {
      byte[] bytes = text.readNBytes(head.length / 4 + 1);
      return IntStream.range(0, bytes.length)
              .noneMatch(i -> bytes[i] >= 0 && bytes[i] < ' ' && !Character.isWhitespace(bytes[i]))
          && IntStream.range(0, bytes.length).filter(i -> bytes[i] < 0).count() <= bytes.length / 8;
    } catch (IOException e) {
      return false;
    }
  }

  /** Whether a file's first bytes hold control characters that no text in these encodings has. */
  public static boolean looksBinary(byte[] head) {
    try (InputStream text = asUtf8(new BufferedInputStream(new ByteArrayInputStream(head)))) {
      byte[] bytes = text.readNBytes(head.length / 4 + 1);
      long controls =
          IntStream.range(0, bytes.length).filter(i -> bytes[i] >= 0 && bytes[i] < '\t').count();
      long plain =
          IntStream.range(0, bytes.length)
              .filter(i -> bytes[i] >= ' ' || Character.isWhitespace(bytes[i]))
              .count();
      // A stray one in what is plainly lines of text is a fault in that text.
      return controls > 0
          && (5 * plain < 4L * bytes.length || !ArrayUtils.contains(bytes, (byte) '\n'));
    } catch (IOException e) {
      return true;
    }
  }

  /** The next line without its ending, or null after the last. */
  public @Nullable String next() {
    if (afterReturn && (start < end || fill()) && buffer[start] == '\n') {
      start++;
    }
    afterReturn = false;
    int length = 0;
    while (start + length < end || fill()) {
      byte b = buffer[start + length];
      if (b == '\n' || b == '\r') {
        afterReturn = b == '\r';
        return take(length, true);
      }
      if (b == 0 && length > 0) {
        throw new InputException(
            name + ":" + (number + 1),
            "holds a zero byte, so the text is damaged here, or binary data follows");
      }
      length++;
    }
    return length == 0 || (length == 1 && (buffer[start] == DOS_END_OF_FILE || buffer[start] == 0))
        ? null
        : take(length, false);
  }

  /**
   * Passes the next line if it has arrived and the skimmer takes it. Else it is left for {@link
   * #next}.
   */
  public boolean skim(Skimmer skimmer) {
    int feed = afterReturn ? -1 : skimmer.read(buffer, start, end);
    if (feed >= 0) {
      start = feed + 1;
      number++;
    }
    return feed >= 0;
  }

  /** What messages call the file. */
  public String name() {
    return name;
  }

  /** The number of the line last returned, from 1. */
  public long number() {
    return number;
  }

  /** Whether the line last returned had a line ending. */
  public boolean ended() {
    return ended;
  }

  /** An error at the line last returned. */
  public InputException refuse(String cause) {
    return new InputException(number == 0 ? name : name + ":" + number, cause);
  }

  @Override
  public void close() {
    IOUtils.closeQuietly(in);
  }

  private String take(int length, boolean withEnding) {
    String line = new String(buffer, start, length, UTF_8);
    if (line.indexOf(REPLACEMENT) >= 0) {
      line = new String(buffer, start, length, LEGACY);
    }
    start += length + (withEnding ? 1 : 0);
    ended = withEnding;
    number++;
    // Some programs write the zero byte that ends a C string, and so it starts the next line.
    return !line.isEmpty() && (line.charAt(0) == BYTE_ORDER_MARK || line.charAt(0) == 0)
        ? line.substring(1)
        : line;
  }

  private boolean fill() {
    System.arraycopy(buffer, start, buffer, 0, end - start);
    end -= start;
    start = 0;
    if (end == MAX_LINE_BYTES) {
      throw new InputException(
          name + ":" + (number + 1), "the line is past the limit of 16 MiB; split it");
    }
    if (end == buffer.length) {
      buffer = Arrays.copyOf(buffer, 2 * end);
    }
    try {
      int count = in.read(buffer, end, buffer.length - end);
      end += Math.max(0, count);
      return count > 0;
    } catch (IOException e) {
      throw Failures.reading(name, e);
    }
  }

  private static InputStream asUtf8(InputStream raw) throws IOException {
    Charset unmarked = unmarkedCharset(Input.peek(raw, 4));
    BOMInputStream marked =
        BOMInputStream.builder()
            .setInputStream(raw)
            .setByteOrderMarks(
                ByteOrderMark.UTF_8,
                ByteOrderMark.UTF_16LE,
                ByteOrderMark.UTF_16BE,
                ByteOrderMark.UTF_32LE,
                ByteOrderMark.UTF_32BE)
            .get();
    Charset charset = marked.hasBOM() ? Charset.forName(marked.getBOMCharsetName()) : unmarked;
    return charset.equals(UTF_8)
        ? marked
        : ReaderInputStream.builder()
            .setReader(new InputStreamReader(marked, charset.newDecoder()))
            .setCharset(UTF_8)
            .get();
  }

  /** Text that starts in ASCII shows UTF-16 by its zero bytes. */
  private static Charset unmarkedCharset(byte[] head) {
    if (head.length == 4 && head[0] != 0 && head[1] == 0 && head[2] != 0 && head[3] == 0) {
      return StandardCharsets.UTF_16LE;
    }
    if (head.length == 4 && head[0] == 0 && head[1] != 0 && head[2] == 0 && head[3] != 0) {
      return StandardCharsets.UTF_16BE;
    }
    return UTF_8;
  }
}
