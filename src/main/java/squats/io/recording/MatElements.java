package squats.io.recording;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.zip.InflaterInputStream;
import org.apache.commons.io.IOUtils;
import org.apache.commons.io.input.BoundedInputStream;
import squats.io.safe.Input;

/**
 * Checks what the MATLAB reader does not: that each variable is whole, and that a packed one
 * matches its checksum.
 */
final class MatElements {
  private static final int HEADER = 128;
  private static final int TAG = 8;
  private static final int COMPRESSED = 15;

  private MatElements() {}

  static void check(Input input) throws IOException {
    try (InputStream in = input.open()) {
      ByteOrder order =
          IOUtils.toByteArray(in, HEADER)[HEADER - 1] == 'M'
              ? ByteOrder.LITTLE_ENDIAN
              : ByteOrder.BIG_ENDIAN;
      while (Input.peek(in, 1).length > 0) {
        ByteBuffer tag = ByteBuffer.wrap(IOUtils.toByteArray(in, TAG)).order(order);
        boolean packed = tag.getInt() == COMPRESSED;
        long size = Integer.toUnsignedLong(tag.getInt());
        BoundedInputStream element =
            BoundedInputStream.builder()
                .setInputStream(in)
                .setMaxCount(size)
                .setPropagateClose(false)
                .get();
        if (packed) {
          try (InputStream unpacked = new InflaterInputStream(element)) {
            IOUtils.consume(unpacked);
          }
        }
        IOUtils.consume(element);
        if (element.getCount() < size) {
          throw new EOFException("the last variable is cut short");
        }
      }
    }
  }
}
