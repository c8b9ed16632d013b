package squats.io.recording;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import squats.error.InputException;
import squats.io.safe.Failures;
import squats.io.safe.Input;
import squats.util.Names;

/** Finds the samples in a NumPy array file. */
final class Npy {
  private static final int MAX_HEADER_BYTES = 1 << 16;
  private static final Pattern TYPE =
      Pattern.compile("['\"]descr['\"]\\s*:\\s*['\"]([<>|=])([a-zA-Z])(\\d{0,4})[^'\"]*['\"]");
  private static final Pattern ORDER =
      Pattern.compile("['\"]fortran_order['\"]\\s*:\\s*(True|False)");
  private static final Pattern SHAPE =
      Pattern.compile("['\"]shape['\"]\\s*:\\s*\\(([\\d\\s,L]*)\\)");
  private static final Pattern FIELDS = Pattern.compile("['\"]descr['\"]\\s*:\\s*\\[");
  private static final Pattern FIELD =
      Pattern.compile("\\s*\\('([^']*)',\\s*'([<>|=])([a-zA-Z])(\\d{1,6})(?:\\[\\w+])?'\\)\\s*,?");
  private static final Pattern NUMBER = Pattern.compile("\\d+");

  private Npy() {}

  static boolean recognises(String head) {
    return head.startsWith((char) 0x93 + "NUMPY");
  }

  static SampleTable open(Input input, ReadOptions options) {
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
      return table(
          input,
          new String(Wav.exactly(in, size), version < 3 ? ISO_8859_1 : UTF_8),
          8 + sizeBytes + size,
          options);
    } catch (IOException e) {
      throw Failures.reading(input.name(), e);
    }
  }

  private static SampleTable table(Input input, String header, int start, ReadOptions options) {
    Matcher order = ORDER.matcher(header);
    Matcher axes = SHAPE.matcher(header);
    Matcher fields = FIELDS.matcher(header);
    Matcher plain = TYPE.matcher(header);
    boolean records = fields.find();
    if (!order.find() || !axes.find() || !(records || plain.find())) {
      throw new InputException(input.name(), "its .npy header is damaged");
    }
    ArrayShape shape =
        ArrayShape.of(
            input,
            NUMBER.matcher(axes.group(1)).results().map(n -> new BigInteger(n.group())).toList());
    if (records) {
      return records(input, header.substring(fields.end()), start, shape);
    }
    SampleType type = type(plain.group(1), plain.group(2), plain.group(3));
    if (!type.supported()) {
      throw new InputException(
          input.name(),
          type.kind() == 'c'
              ? "holds complex numbers; save their real part, imaginary part or magnitude"
              : "holds the type " + type.kind() + plain.group(3) + "; save integers or floats");
    }
    return shape.table(input, ".npy", type, start, order.group(1).equals("False"), options);
  }

  /** A structured array, whose fields are the columns. */
  private static SampleTable records(Input input, String list, int start, ArrayShape shape) {
    List<RowLayout.Field> fields = new ArrayList<>();
    List<String> notes = new ArrayList<>();
    Matcher field = FIELD.matcher(list);
    int at = 0;
    for (;
        field.lookingAt() && at <= RowLayout.MAX_BYTES;
        field.region(field.end(), list.length())) {
      SampleType type = type(field.group(2), field.group(3), field.group(4));
      if (type.supported()) {
        fields.add(new RowLayout.Field(field.group(1), type, at));
      } else if (!field.group(1).isEmpty()) {
        notes.add("the field " + Names.quote(field.group(1)) + ", which is no plain number");
      }
      at += type.kind() == 'U' ? Integer.BYTES * type.bytes() : type.bytes();
    }
    if (!list.startsWith("]", field.regionStart()) || Math.min(shape.first(), shape.second()) > 1) {
      throw new InputException(
          input.name(),
          "holds records with lists or objects in them, or on two axes; save one axis of records whose fields are single numbers");
    }
    return new BinaryTable(
        input,
        ".npy, records",
        RowLayout.of(input, fields, at),
        start,
        shape.first() * shape.second(),
        notes);
  }

  private static SampleType type(String order, String kind, String bytes) {
    return new SampleType(
        kind.equals("b") ? 'u' : kind.charAt(0),
        Integer.parseInt("0" + bytes),
        order.equals(">") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
  }
}
