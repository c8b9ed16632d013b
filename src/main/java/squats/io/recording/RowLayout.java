package squats.io.recording;

import java.util.List;
import java.util.stream.IntStream;
import squats.error.InputException;
import squats.io.safe.Input;

/**
 * Where the numbers of one row of a binary table lie.
 *
 * @param interleaved whether row follows row; else the columns follow each other whole, and have
 *     one type
 */
record RowLayout(List<Field> fields, int bytes, boolean interleaved) {
  static final int MAX_BYTES = 1 << 20;

  /** A number so many bytes into the row. */
  record Field(String name, SampleType type, int at) {}

  /** Channels of one type. */
  static RowLayout of(Input input, SampleType type, long channels, boolean interleaved) {
    checkWidth(input, channels);
    return new RowLayout(
        IntStream.range(0, (int) channels)
            .mapToObj(n -> new Field("channel " + (n + 1), type, n * type.bytes()))
            .toList(),
        (int) channels * type.bytes(),
        interleaved);
  }

  /** Fields of any type, with or without gaps. */
  static RowLayout of(Input input, List<Field> fields, long bytes) {
    checkWidth(input, fields.size());
    if (bytes > MAX_BYTES
        || fields.stream()
            .anyMatch(field -> field.at < 0 || field.at > bytes - field.type.bytes())) {
      throw new InputException(input.name(), "its rows are damaged, or past the limit of 1 MiB");
    }
    return new RowLayout(fields, (int) bytes, true);
  }

  private static void checkWidth(Input input, long channels) {
    if (channels < 1 || channels > BinaryTable.MAX_COLUMNS) {
      throw new InputException(
          input.name(),
          "has " + channels + " channels; 1 to " + BinaryTable.MAX_COLUMNS + " can be read");
    }
  }
}
