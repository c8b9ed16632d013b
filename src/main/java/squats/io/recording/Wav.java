package squats.io.recording;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.io.IOUtils;
import squats.error.InputException;
import squats.io.safe.Failures;
import squats.io.safe.Input;
import squats.util.Names;

/** Finds the samples in a WAV file. Whole-number samples keep their values; nothing is scaled. */
final class Wav {
  private static final int PCM = 1;
  private static final int FLOAT = 3;
  private static final int EXTENSIBLE = 0xfffe;
  private static final long UNKNOWN_LENGTH = 0xffff_ffffL;
  private static final int MAX_CHUNKS = 1000;

  private final Input input;
  private final List<String> notes = new ArrayList<>();
  private ByteOrder order = ByteOrder.LITTLE_ENDIAN;
  private ByteBuffer format = ByteBuffer.allocate(0);
  private long start = -1;
  private long length = UNKNOWN_LENGTH;

  private Wav(Input input) {
    this.input = input;
  }

  static boolean recognises(String head) {
    return head.matches("(?s)(RIFF|RIFX|RF64)....WAVE.*");
  }

  static SampleTable open(Input input) {
    Wav wav = new Wav(input);
    try (InputStream in = input.open()) {
      wav.walk(in);
    } catch (IOException e) {
      throw Failures.reading(input.name(), e);
    }
    return wav.table();
  }

  private void walk(InputStream in) throws IOException {
    ByteBuffer riff = take(in, 12);
    order = riff.get(3) == 'X' ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
    long end = 8 + Integer.toUnsignedLong(riff.order(order).getInt(4));
    long at = 12;
    for (int chunks = 0; start < 0 || (at + 8 <= end && end < UNKNOWN_LENGTH); chunks++) {
      if (chunks == MAX_CHUNKS) {
        throw refuse("has more than " + MAX_CHUNKS + " chunks");
      }
      String id = new String(exactly(in, 4), StandardCharsets.ISO_8859_1);
      long size = Integer.toUnsignedLong(take(in, 4).getInt());
      at += 8;
      if (id.equals("data")) {
        if (start >= 0) {
          throw refuse("has two data chunks");
        }
        start = at;
        length = size == UNKNOWN_LENGTH ? length : size;
        if (size == UNKNOWN_LENGTH || at + size + 8 > end) {
          return;
        }
      }
      int kept = id.equals("fmt ") || id.equals("ds64") ? (int) Math.min(size, 40) : 0;
      ByteBuffer body = take(in, kept);
      if (id.equals("fmt ")) {
        format = body;
      } else if (id.equals("ds64") && kept >= 16) {
        length = body.getLong(8);
      } else if (!id.equals("data")) {
        notes.add("chunk " + Names.quote(id) + " of " + size + " bytes");
      }
      IOUtils.skipFully(in, size - kept);
      at += size + size % 2;
      IOUtils.skip(in, size % 2);
    }
  }

  private SampleTable table() {
    if (format.capacity() < 16) {
      throw refuse("has no format chunk before its samples");
    }
    int tag = Short.toUnsignedInt(format.getShort(0));
    if (tag == EXTENSIBLE && format.capacity() >= 26) {
      // It starts an identifier, whose first 32 bits some big-endian writers swap whole, and others
      // by halves.
      tag =
          Short.toUnsignedInt(
              format.getShort(format.getShort(24) == 0 && format.capacity() >= 28 ? 26 : 24));
    }
    if (tag != PCM && tag != FLOAT) {
      throw refuse("is compressed (format " + tag + "); save it as PCM or floating point");
    }
    int channels = Short.toUnsignedInt(format.getShort(2));
    int align = Short.toUnsignedInt(format.getShort(12));
    int bytes = (Short.toUnsignedInt(format.getShort(14)) + 7) / 8;
    boolean unsigned = tag == PCM && bytes == 1;
    SampleType type = new SampleType(tag == FLOAT ? 'f' : unsigned ? 'u' : 'i', bytes, order);
    if (!type.supported() || channels == 0 || align != channels * bytes || length < 0) {
      throw refuse(
          Names.format(
              "its header is damaged: %d channel(s) of %d byte(s) in blocks of %d",
              channels, bytes, align));
    }
    if (length != UNKNOWN_LENGTH && length % align != 0) {
      throw refuse("the file is cut: its data ends in the middle of a sample");
    }
    String words =
        "WAV, "
            + type
            + (unsigned ? " less 128" : "")
            + ", "
            + Integer.toUnsignedString(format.getInt(4))
            + " Hz";
    return new BinaryTable(
        input,
        words,
        RowLayout.of(input, type, channels, true),
        start,
        length == UNKNOWN_LENGTH ? -1 : length / align,
        unsigned ? -128 : 0,
        notes,
        (double) Integer.toUnsignedLong(format.getInt(4)),
        List.of(),
        0);
  }

  private ByteBuffer take(InputStream in, int count) throws IOException {
    return ByteBuffer.wrap(exactly(in, count)).order(order);
  }

  static byte[] exactly(InputStream in, int count) throws IOException {
    byte[] bytes = new byte[count];
    IOUtils.readFully(in, bytes);
    return bytes;
  }

  private InputException refuse(String cause) {
    return new InputException(input.name(), cause);
  }
}
