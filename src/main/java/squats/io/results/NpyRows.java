package squats.io.results;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.lang3.StringUtils;
import squats.io.dump.Place;
import squats.io.recording.Column;
import squats.io.safe.Sink;
import squats.model.decode.Status;
import squats.util.Names;

/**
 * Events as a structured array in NumPy's file format. Where the header cannot be written again, as
 * in a pipe, its length stays -1.
 */
final class NpyRows implements Rows {
  private static final String COMMON =
      "('time', '<i8'), ('run', '<i4'), ('channel', '<i4'), ('code', '<i4'), ('value', '<f8'), ('status', '|u1')";
  private static final int COMMON_BYTES = 29;
  private static final byte[] MAGIC = {(byte) 0x93, 'N', 'U', 'M', 'P', 'Y', 1, 0};
  private static final int ALIGNMENT = 64;

  private final Sink out;
  private final String fields;
  private final int[] sizes;
  private final int rowBytes;
  private final ByteBuffer row = ByteBuffer.allocate(1 << 16).order(ByteOrder.LITTLE_ENDIAN);
  private long count;

  NpyRows(Sink out, List<Column> columns) {
    this.out = out;
    fields =
        COMMON
            + columns.stream()
                .map(
                    it ->
                        ", ('"
                            + it.name()
                            + "', '"
                            + (it.bytes() == 1 ? "|u" : "<i")
                            + it.bytes()
                            + "')")
                .collect(Collectors.joining());
    sizes = columns.stream().mapToInt(Column::bytes).toArray();
    rowBytes = COMMON_BYTES + IntStream.of(sizes).sum();
    byte[] header = header(-1);
    out.write(header, header.length);
  }

  @Override
  public void write(
      Place place, int channel, int index, int code, double value, Status status, long[] more) {
    if (row.remaining() < rowBytes) {
      send();
    }
    row.putLong(place.time() + index)
        .putInt((int) place.run())
        .putInt(channel)
        .putInt(code)
        .putDouble(value)
        .put((byte) status.rank());
    for (int n = 0; n < sizes.length; n++) {
      long number = code != NONE ? more[n] : sizes[n] == 1 ? 0 : NONE;
      switch (sizes[n]) {
        case 1 -> row.put((byte) number);
        case Integer.BYTES -> row.putInt((int) number);
        default -> row.putLong(number);
      }
    }

    count++;
  }

  @Override
  public void settle() {
    send();
    out.settle(header(count));
  }

  private void send() {
    out.write(row.array(), row.position());
    row.clear();
  }

  /** It has the same size for any length. */
  private byte[] header(long length) {
    String text =
        Names.format("{'descr': [%s], 'fortran_order': False, 'shape': (%20d,), }", fields, length);
    int start = MAGIC.length + Short.BYTES;
    int size = (start + text.length() + ALIGNMENT) / ALIGNMENT * ALIGNMENT - start;
    return ByteBuffer.allocate(start + size)
        .order(ByteOrder.LITTLE_ENDIAN)
        .put(MAGIC)
        .putShort((short) size)
        .put((StringUtils.rightPad(text, size - 1) + "\n").getBytes(StandardCharsets.US_ASCII))
        .array();
  }
}
