package squats.io.recording;

import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import squats.error.InputException;
import squats.io.safe.Input;
import squats.util.Names;

/** Binary samples that do not say what they are. */
final class Raw {
  private static final Pattern TYPE = Pattern.compile("(int|uint|float)(8|16|24|32|64)(le|be)?");

  private static final int CONVINCING_BYTES = 200;
  private static final int MOST_HIGH_BYTES = 8;
  private static final int LEAST_LOW_BYTES = 16;

  private Raw() {}

  /** A binary file of no known format, which can be read only if it shows its records. */
  static SampleTable unknown(Input input) {
    RecordProbe records =
        RecordProbe.of(input)
            .orElseThrow(
                () ->
                    new InputException(
                        input.name(),
                        "is binary, and in no format that squats knows. If it holds nothing but samples, state their type, as in --raw int16le. If they come in records with a header each, add --record-header BYTES and --record-samples N, and --skip for bytes before the first"));
    int header =
        records
            .header()
            .orElseThrow(
                () ->
                    needsHeader(
                        input,
                        records,
                        "give the samples' type with --raw, and the bytes of a header with --record-header"));
    return table(
        input,
        new RawOptions("uint16le", 1, null, header, null),
        " (judged from the records; --raw and --record-header say otherwise)");
  }

  /**
   * Samples of two bytes may have no zero among them. Their high bytes then hardly change, and
   * their low bytes take many values that no number is written with.
   */
  static boolean looksLikeWords(byte[] head) {
    return IntStream.of(0, 1)
        .anyMatch(
            high -> {
              int[] highs =
                  IntStream.range(0, head.length / 2)
                      .map(n -> head[2 * n + high])
                      .distinct()
                      .toArray();
              long odd =
                  IntStream.range(0, head.length / 2)
                      .map(n -> head[2 * n + 1 - high])
                      .filter(low -> !Character.isDigit(low) && !Character.isWhitespace(low))
                      .distinct()
                      .count();
              return head.length >= CONVINCING_BYTES
                  && highs.length <= MOST_HIGH_BYTES
                  && IntStream.of(highs).allMatch(value -> value != 0)
                  && odd >= LEAST_LOW_BYTES;
            });
  }

  static SampleTable open(Input input, RawOptions raw) {
    if (raw.skip() == null && raw.recordHeader() == null) {
      RecordProbe.of(input)
          .ifPresent(
              records -> {
                throw needsHeader(
                    input,
                    records,
                    records.header().stream()
                            .mapToObj(bytes -> "add --record-header " + bytes)
                            .findFirst()
                            .orElse("give the bytes of a header with --record-header")
                        + ". If all of it is samples, add --skip 0");
              });
    }
    return table(input, raw, "");
  }

  private static InputException needsHeader(Input input, RecordProbe records, String advice) {
    return new InputException(
        input.name(),
        Names.format(
            "holds records of %,d byte(s), and each starts with a header that gives that length; %s",
            records.length(), advice));
  }

  private static SampleTable table(Input input, RawOptions raw, String remark) {
    List<SampleType> types = Stream.of(raw.types().split(",", -1)).map(Raw::type).toList();
    RowLayout layout =
        types.size() == 1
            ? RowLayout.of(input, types.get(0), raw.channels(), true)
            : fields(input, types, raw.channels());
    String format = "raw, " + Names.some(types, 8) + remark;
    int skip = Objects.requireNonNullElse(raw.skip(), 0);
    List<String> notes =
        new ArrayList<>(
            skip == 0 ? List.of() : List.of(Names.count(skip, "byte") + " before the samples"));
    Integer header = raw.recordHeader();
    if (header == null || (header == 0 && raw.recordSamples() == null)) {
      return new BinaryTable(input, format, layout, skip, -1, notes);
    }
    notes.add("a header of " + header + " bytes before each record; the records were joined");
    long length =
        raw.recordSamples() == null
            ? RecordStream.OWN_LENGTH
            : header + (long) raw.recordSamples() * layout.bytes();
    return new BinaryTable(
            RecordStream.of(input, skip, header, length, layout.bytes()),
            format,
            layout,
            0,
            -1,
            notes)
        .inRecordsOf(
            Math.max(
                    0,
                    (length > 0
                            ? length
                            : RecordProbe.of(input).map(probe -> (long) probe.length()).orElse(0L))
                        - header)
                / layout.bytes());
  }

  private static RowLayout fields(Input input, List<SampleType> types, int channels) {
    if (channels != 1) {
      throw new InputException(
          "--channels", "does not go with a list of types, which has one for each column");
    }
    List<RowLayout.Field> fields = new ArrayList<>();
    int at = 0;
    for (SampleType type : types) {
      fields.add(new RowLayout.Field("channel " + (fields.size() + 1), type, at));
      at += type.bytes();
    }
    return RowLayout.of(input, fields, at);
  }

  private static SampleType type(String name) {
    Matcher match = TYPE.matcher(name.strip().toLowerCase(Locale.ROOT));
    SampleType type =
        match.matches()
            ? new SampleType(
                match.group(1).charAt(0),
                Integer.parseInt(match.group(2)) / 8,
                "be".equals(match.group(3)) ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN)
            : null;
    if (type == null || !type.supported() || (type.bytes() > 1 && match.group(3) == null)) {
      throw new InputException(
          "--raw",
          Names.quote(name)
              + " is no type; give int8 or uint8, or one of int, uint (16, 24, 32, 64) and float (16, 32, 64) with its byte order, as in int16le or float32be");
    }
    return type;
  }
}
