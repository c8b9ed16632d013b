package squats.io.dump;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import squats.io.safe.Input;
import squats.io.safe.Pieces;
import squats.io.text.Lines;
import squats.util.Names;

/**
 * A link's bytes as a serial terminal logs them: two hex digits each, with blanks or commas
 * between.
 */
public final class HexBytes extends Pieces {
  private static final Pattern BYTE = Pattern.compile("(?:0[xX])?(\\p{XDigit}{2})");
  private static final Pattern BETWEEN = Pattern.compile("[\\s,]+");
  private static final int HEAD_BYTES = 256;

  private final Lines lines;

  private HexBytes(Input input) {
    lines = new Lines(input);
  }

  /**
   * The bytes, if the file starts as such a log. One byte to a line is a dump if a register has no
   * more bits.
   */
  public static Optional<InputStream> of(Input input, int registerBits) {
    String head = new String(input.head(HEAD_BYTES), ISO_8859_1).strip();
    List<String> words = BETWEEN.splitAsStream(head).limit(4).toList();
    boolean log =
        words.size() == 4
            && words.stream().allMatch(BYTE.asMatchPredicate())
            && (registerBits > Byte.SIZE
                || BETWEEN.split(head.lines().findFirst().orElse("")).length > 1);
    return log ? Optional.of(new HexBytes(input)) : Optional.empty();
  }

  @Override
  protected @Nullable ByteBuffer next() {
    String line = lines.next();
    if (line == null) {
      return null;
    }
    ByteBuffer bytes = ByteBuffer.allocate(line.length() / 2);
    BETWEEN
        .splitAsStream(line)
        .filter(word -> !word.isEmpty())
        .forEach(
            word -> {
              Matcher digits = BYTE.matcher(word);
              if (!digits.matches()) {
                throw lines.refuse(
                    Names.quote(word) + " is no byte of two hex digits; log nothing but the bytes");
              }
              bytes.put((byte) HexFormat.fromHexDigits(digits.group(1)));
            });
    return bytes.flip();
  }

  @Override
  public void close() {
    lines.close();
  }
}
