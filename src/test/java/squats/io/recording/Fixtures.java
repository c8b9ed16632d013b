package squats.io.recording;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonArray;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.lang3.ArrayUtils;
import org.apache.commons.lang3.StringUtils;
import squats.cli.SignalFlags;
import squats.io.safe.Input;
import squats.testing.Cli;
import squats.testing.Designs;
import squats.util.Names;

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

  /** A zip archive of names and contents in turn. */
  static byte[] zip(Object... files) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (ZipOutputStream out = new ZipOutputStream(packed)) {
      out.setLevel(0);
      for (int n = 0; n < files.length; n += 2) {
        out.putNextEntry(new ZipEntry((String) files[n]));
        out.write(files[n + 1] instanceof byte[] bytes ? bytes : text((String) files[n + 1]));
      }
    }
    return packed.toByteArray();
  }

  /** Each character as a byte, and a tilde as the end of a line. */
  static byte[] text(String text) {
    return text.replace('~', '\n').getBytes(ISO_8859_1);
  }

  /**
   * Records of 16-bit samples, each after 24 bytes that hold its length, a board, a number and a
   * time.
   */
  static byte[] records(int count, int... samples) {
    ByteBuffer file =
        ByteBuffer.allocate(count * (24 + 2 * samples.length)).order(ByteOrder.LITTLE_ENDIAN);
    for (int n = 0; n < count; n++) {
      file.putInt(24 + 2 * samples.length).putInt(3).putLong(0).putInt(n).putInt(700_001 * (n + 1));
      IntStream.of(samples).forEach(sample -> file.putShort((short) sample));
    }
    return file.array();
  }

  static Cli inspect(Path directory, byte[] file, String options) throws IOException {
    return Cli.run(
        (Object[])
            ArrayUtils.addAll(
                new String[] {"inspect", Files.write(directory.resolve("file"), file).toString()},
                StringUtils.split(options)));
  }

  /**
   * The samples that the command line reads with these options: numbers with blanks between, and a
   * slash between columns.
   */
  static String samples(Path directory, byte[] file, String options) throws IOException {
    JsonArray columns =
        inspect(directory, file, "--json " + options).ok().json().getAsJsonArray("columns");
    try (Input input = Designs.input(file)) {
      Signal signal = SignalFlags.open(input, StringUtils.split(options));
      assertThat(signal.columns()).hasSize(columns.size());
      return signal.parts().stream()
          .flatMap(part -> read(part).stream())
          .map(column -> column.stream().map(Names::number).collect(Collectors.joining(" ")))
          .collect(Collectors.joining(" / "));
    }
  }
}
