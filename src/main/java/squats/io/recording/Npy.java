package squats.io.recording;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import squats.error.InputException;
import squats.io.safe.Failures;
import squats.io.safe.Input;
import squats.util.Names;

/** Finds the samples in a NumPy array file. Of two axes, the longer is time. */
final class Npy {
  private static final int MAX_HEADER_BYTES = 1 << 16;
  private static final Pattern TYPE =
      Pattern.compile("['\"]descr['\"]\\s*:\\s*['\"]([<>|=])([a-zA-Z])(\\d{0,4})[^'\"]*['\"]");
  private static final Pattern ORDER =
      Pattern.compile("['\"]fortran_order['\"]\\s*:\\s*(True|False)");
  private static final Pattern SHAPE =
      Pattern.compile("['\"]shape['\"]\\s*:\\s*\\(([\\d\\s,L]*)\\)");
  private static final Pattern NUMBER = Pattern.compile("\\d+");

  private Npy() {}

  static boolean recognises(String head) {
    return head.startsWith((char) 0x93 + "NUMPY");
  }

  static SampleTable open(Input input, Purpose purpose) {
    try (InputStream in = input.open()) {
      int version = Wav.exactly(in, 8)[6];
      if (version < 1 || version > 3) {
        throw new InputException(
            input.name(), "is .npy version " + version + "; versions 1 to 3 can be read");
      }
      int sizeBytes = version == 1 ? 2 : 4;
      int size =
          ByteBuffer.wrap(Arrays.copyOf(Wav.exactly(in, sizeBytes), 4))
              .order(ByteOrder.LITTLE_ENDIAN)
              .getInt();
      if (size < 0 || size > MAX_HEADER_BYTES) {
        throw new InputException(input.name(), "its header is past the limit of 64 KiB");
      }
      return table(input, new String(Wav.exactly(in, size), UTF_8), 8 + sizeBytes + size, purpose);
    } catch (IOException e) {
      throw Failures.reading(input.name(), e);
    }
  }

  private static SampleTable table(Input input, String header, int start, Purpose purpose) {
    Matcher order = ORDER.matcher(header);
    Matcher shape = SHAPE.matcher(header);
    if (!order.find() || !shape.find()) {
      throw new InputException(input.name(), "its .npy header is damaged");
    }
    SampleType type = type(input, header);
    List<BigInteger> all =
        NUMBER.matcher(shape.group(1)).results().map(n -> new BigInteger(n.group())).toList();
    List<BigInteger> axes =
        all.size() == 2 ? all : all.stream().filter(n -> !n.equals(BigInteger.ONE)).toList();
    if (axes.size() > 2 || axes.stream().anyMatch(n -> n.bitLength() > 48)) {
      throw new InputException(
          input.name(),
          "has the shape "
              + Names.quote(shape.group(1))
              + "; save one axis of time and at most one of channels");
    }
    long first = axes.isEmpty() ? 1 : axes.get(0).longValue();
    long second = axes.size() < 2 ? 1 : axes.get(1).longValue();
    if (first == 0 || second == 0) {
      throw new InputException(input.name(), "holds no samples");
    }
    boolean timeFirst = purpose.rowsFirst(first, second);
    String words = ".npy, " + type + (timeFirst || first == 1 ? "" : ", a channel in each row");
    int width = (int) Math.min(Integer.MAX_VALUE, timeFirst ? second : first);
    return new BinaryTable(
        input,
        words,
        type,
        start,
        timeFirst ? first : second,
        width,
        timeFirst == order.group(1).equals("False"),
        0,
        List.of());
  }

  private static SampleType type(Input input, String header) {
    Matcher match = TYPE.matcher(header);
    if (!match.find()) {
      throw new InputException(
          input.name(),
          "holds records, not plain numbers; save one field of the array, or for a hit list its fields as the columns of one");
    }
    char kind = match.group(2).charAt(0);
    SampleType type =
        new SampleType(
            kind == 'b' ? 'u' : kind,
            Integer.parseInt("0" + match.group(3)),
            match.group(1).equals(">") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
    if (!type.supported()) {
      throw new InputException(
          input.name(),
          kind == 'c'
              ? "holds complex numbers; save their real part, imaginary part or magnitude"
              : "holds the type " + kind + match.group(3) + "; save integers or floats");
    }
    return type;
  }
}
