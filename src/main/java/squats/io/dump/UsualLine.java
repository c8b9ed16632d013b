package squats.io.dump;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import squats.io.text.Lines;
import squats.model.encode.RegisterStream;
import squats.util.Bits;

/**
 * A dump's line as {@link DumpWriter} writes a frame of one register without a mark. Most are such.
 */
final class UsualLine implements Lines.Skimmer {
  private static final byte[] CLOCK = " // clock=".getBytes(StandardCharsets.US_ASCII);
  private static final int SAFE_DIGITS = 18;

  private final int width;
  private final int digits;
  private final boolean timed;
  private long[] bits = {};
  private long clock;

  UsualLine(RegisterStream stream) {
    width = stream.bits();
    digits = (width + 3) / 4;
    timed = stream.timed();
  }

  long[] bits() {
    return bits;
  }

  long clock() {
    return clock;
  }

  @Override
  public int read(byte[] bytes, int from, int to) {
    int at = from + digits;
    if (timed) {
      int first = at + CLOCK.length;
      if (first >= to || !Arrays.equals(bytes, at, first, CLOCK, 0, CLOCK.length)) {
        return -1;
      }
      long number = 0;
      int last = Math.min(to, first + SAFE_DIGITS);
      for (at = first; at < last && bytes[at] >= '0' && bytes[at] <= '9'; at++) {
        number = 10 * number + (bytes[at] - '0');
      }
      clock = number;
      at = at == first ? to : at;
    }
    if (at >= to || bytes[at] != '\n') {
      return -1;
    }
    bits = new long[Bits.longs(width)];
    return Bits.readHex(bytes, from, from + digits, bits) <= width ? at : -1;
  }
}
