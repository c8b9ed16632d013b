package squats.io.recording;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import squats.io.safe.Input;
import squats.testing.Designs;

/** Recordings built byte by byte, and read back. */
public final class Fixtures {
  private Fixtures() {}

  /** The chosen columns of a file, or all of them. */
  static List<List<Double>> read(byte[] file, String... columns) {
    try (Input input = Designs.input(file)) {
      return read(Signal.open(input).select(List.of(columns)));
    }
  }

  static List<List<Double>> read(Signal signal) {
    List<List<Double>> values =
        signal.columns().stream().<List<Double>>map(c -> new ArrayList<>()).toList();
    signal.forEach(
        (block, count) -> {
          for (int c = 0; c < block.length; c++) {
            Arrays.stream(block[c], 0, count).forEach(values.get(c)::add);
          }
        });
    return values;
  }

  public static byte[] npy(String type, boolean fortran, String shape, String hex) {
    byte[] header =
        ("{'descr': '"
                + type
                + "', 'fortran_order': "
                + (fortran ? "True" : "False")
                + ", 'shape': ("
                + shape
                + "), }\n")
            .getBytes(UTF_8);
    byte[] data = HexFormat.of().parseHex(hex.replace(" ", ""));
    return ByteBuffer.allocate(10 + header.length + data.length)
        .order(ByteOrder.LITTLE_ENDIAN)
        .put((byte) 0x93)
        .put("NUMPY".getBytes(UTF_8))
        .putShort((short) 1)
        .putShort((short) header.length)
        .put(header)
        .put(data)
        .array();
  }

  /** With a chunk of odd length before the data, and another after it. */
  static byte[] wav(int tag, boolean extensible, int bits, int channels, String hex) {
    byte[] data = HexFormat.of().parseHex(hex.replace(" ", ""));
    ByteBuffer file = ByteBuffer.allocate(200 + data.length).order(ByteOrder.LITTLE_ENDIAN);
    file.put("RIFF....WAVEfmt ".getBytes(UTF_8))
        .putInt(extensible ? 40 : 16)
        .putShort((short) (extensible ? 0xfffe : tag))
        .putShort((short) channels)
        .putInt(8000)
        .putInt(1000 * bits * channels)
        .putShort((short) (bits / 8 * channels))
        .putShort((short) bits);
    if (extensible) {
      file.putShort((short) 22)
          .putShort((short) bits)
          .putInt(0)
          .putShort((short) tag)
          .put(new byte[14]);
    }
    file.put("junk".getBytes(UTF_8))
        .putInt(3)
        .putInt(0)
        .put("data".getBytes(UTF_8))
        .putInt(data.length)
        .put(data)
        .put(new byte[data.length % 2]);
    file.put("LIST".getBytes(UTF_8)).putInt(4).putInt(-1);
    return Arrays.copyOf(file.putInt(4, file.position() - 8).array(), file.position());
  }

  static byte[] gzip(byte[] content) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (GZIPOutputStream out = new GZIPOutputStream(packed)) {
      out.write(content);
    }
    return packed.toByteArray();
  }
}
