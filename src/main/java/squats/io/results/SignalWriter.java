package squats.io.results;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.apache.commons.io.FilenameUtils;
import squats.error.InputException;
import squats.io.safe.Sink;
import squats.model.codebook.Events;
import squats.model.decode.Decoded;
import squats.model.design.Adc;
import squats.model.design.Design;
import squats.util.Names;

/**
 * Writes the recovered signal, a column for each sensor: the events, and the baseline everywhere
 * else.
 */
public final class SignalWriter {
  private static final int BLOCK_BYTES = 1 << 16;
  private static final int LONGEST_TEXT = 512;
  private static final long MAX_WAV_BYTES = 0xffff_ff00L;

  /** The file types, by the ending of their names. */
  public enum Format {
    CSV,
    NPY,
    WAV
  }

  private final Design design;
  private final long samples;
  private final Sink out;
  private final Format format;

  /** The bytes of a binary sample: 2 or 4 for a WAV of whole numbers, else 8. */
  private final int width;

  private final byte[][] texts;
  private final ByteBuffer block = ByteBuffer.allocate(BLOCK_BYTES).order(ByteOrder.LITTLE_ENDIAN);

  /** Writes the header for this many samples of each sensor; only WAV has a rate. */
  public SignalWriter(Design design, long samples, Format format, int rate, Sink out) {
    this.design = design;
    this.samples = samples;
    this.format = format;
    this.out = out;
    Adc adc = design.adc();
    boolean whole =
        format == Format.WAV && design.converters().stream().distinct().allMatch(Adc::whole);
    double reach = Math.max(-adc.value(0), adc.value(adc.levels()) + 1);
    width = whole && reach <= 0x1p15 ? 2 : whole && reach <= 0x1p31 ? 4 : 8;
    texts =
        IntStream.rangeClosed(
                0, format == Format.CSV && !design.intake().zerosVary() ? adc.levels() : -1)
            .mapToObj(code -> Names.number(adc.value(code)).getBytes(UTF_8))
            .toArray(byte[][]::new);
    int sensors = design.columns();
    switch (format) {
      case CSV ->
          out.print(
              IntStream.range(0, sensors)
                  .mapToObj(m -> sensors == 1 ? "value" : "sensor" + m)
                  .collect(Collectors.joining(",", "", "\n")));
      case NPY -> npyHeader(sensors);
      case WAV -> wavHeader(sensors, rate);
    }
  }

  /** The format that a file's name asks for. */
  public static Format format(Path file) {
    return Names.parse(Format.class, FilenameUtils.getExtension(file.toString()))
        .orElseThrow(
            () -> new InputException(file.toString(), "the name must end in .csv, .npy or .wav"));
  }

  /** Writes a frame; frames must come in order. */
  public void write(long frame, Decoded decoded) {
    long[] byTime =
        LongStream.of(decoded.events())
            .boxed()
            .sorted(Comparator.comparingInt(Events::index))
            .mapToLong(event -> event)
            .toArray();
    int sensors = design.columns();
    int[] zeros = IntStream.range(0, sensors).map(m -> design.converter(m).zero()).toArray();
    long length = Math.min(design.instants(), samples - frame * design.instants());
    for (int index = 0, next = 0; index < length; index++) {
      for (int m = 0; m < sensors; m++) {
        boolean found =
            next < byTime.length && (byTime[next] & Events.SLOT_MASK) == Events.of(m, index, 0);
        put(design.converter(m), found ? Events.code(byTime[next++]) : zeros[m], m + 1 == sensors);
      }
    }
    flush();
  }

  private void put(Adc own, int code, boolean endsRow) {
    if (block.remaining() < LONGEST_TEXT) {
      flush();
    }
    if (format == Format.CSV) {
      block
          .put(texts.length > 0 ? texts[code] : Names.number(own.value(code)).getBytes(UTF_8))
          .put((byte) (endsRow ? '\n' : ','));
      return;
    }
    double value = own.value(code);
    switch (width) {
      case 2 -> block.putShort((short) value);
      case 4 -> block.putInt((int) value);
      default -> block.putDouble(value);
    }
  }

  private void flush() {
    out.write(block.array(), block.position());
    block.clear();
  }

  private void npyHeader(int sensors) {
    String header =
        "{'descr': '<f8', 'fortran_order': False, 'shape': ("
            + samples
            + (sensors == 1 ? "," : ", " + sensors)
            + "), }";
    byte[] padded = (header + " ".repeat(117 - header.length()) + "\n").getBytes(UTF_8);
    block
        .put((byte) 0x93)
        .put("NUMPY".getBytes(UTF_8))
        .put(new byte[] {1, 0})
        .putShort((short) padded.length)
        .put(padded);
    flush();
  }

  private void wavHeader(int sensors, int rate) {
    long bytes = samples * sensors * width;
    if (bytes > MAX_WAV_BYTES) {
      throw new InputException("--signal", "a WAV file holds at most 4 GiB; write .npy");
    }
    block
        .put("RIFF".getBytes(UTF_8))
        .putInt((int) (36 + bytes))
        .put("WAVEfmt ".getBytes(UTF_8))
        .putInt(16)
        .putShort((short) (width == 8 ? 3 : 1))
        .putShort((short) sensors)
        .putInt(rate)
        .putInt((int) Math.min(0xffff_ffffL, (long) rate * sensors * width))
        .putShort((short) (sensors * width))
        .putShort((short) (8 * width))
        .put("data".getBytes(UTF_8))
        .putInt((int) bytes);
    flush();
  }
}
