package squats.io.recording;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;
import org.apache.commons.io.EndianUtils;
import org.apache.commons.io.IOUtils;
import org.jspecify.annotations.Nullable;
import squats.error.InputException;
import squats.io.safe.Input;
import squats.io.safe.Pieces;

/** The samples of records that each have a header, one record after another. */
final class RecordStream extends Pieces {
  /** In place of a record's length: each starts with its own, as 32 little-endian bits. */
  static final long OWN_LENGTH = -1;

  private static final int PIECE = 1 << 16;

  private final String name;
  private final InputStream in;
  private final long header;
  private final long length;
  private final int rowBytes;
  private long left;
  private long records;

  private RecordStream(Input input, long start, long header, long length, int rowBytes)
      throws IOException {
    name = input.name();
    in = input.open();
    this.header = header;
    this.length = length;
    this.rowBytes = rowBytes;
    IOUtils.skipFully(in, start);
  }

  /** Records of {@code length} bytes, the header included. */
  static Input of(Input input, long start, long header, long length) {
    return of(input, start, header, length, 1);
  }

  /** The same, where the samples of each must be whole rows of so many bytes. */
  static Input of(Input input, long start, long header, long length, int rowBytes) {
    return input.derived(() -> new RecordStream(input, start, header, length, rowBytes));
  }

  @Override
  protected @Nullable ByteBuffer next() throws IOException {
    try {
      if (left == 0) {
        byte[] start = Input.peek(in, Integer.BYTES);
        if (start.length == 0) {
          return null;
        }
        records++;
        long bytes =
            length == OWN_LENGTH
                ? EndianUtils.readSwappedUnsignedInteger(Arrays.copyOf(start, Integer.BYTES), 0)
                : length;
        if (bytes < Math.max(1, header) || (bytes - header) % rowBytes != 0) {
          throw refuse(
              "it starts with "
                  + bytes
                  + ", which is no length of a header and whole samples; check --record-header, or give the samples of a record with --record-samples");
        }
        IOUtils.skipFully(in, header);
        left = bytes - header;
      }
      byte[] piece = Wav.exactly(in, (int) Math.min(left, PIECE));
      left -= piece.length;
      return ByteBuffer.wrap(piece);
    } catch (EOFException e) {
      throw refuse(
          "the file is cut: it ends inside this record"
              + (length == OWN_LENGTH
                  ? ". If records do not start with their length in bytes, give --record-samples"
                  : ""));
    }
  }

  @Override
  public void close() throws IOException {
    in.close();
  }

  private InputException refuse(String cause) {
    return new InputException(name + ": record " + records, cause);
  }
}
