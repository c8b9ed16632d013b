package squats.io.recording;

import java.nio.ByteOrder;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import squats.error.InputException;
import squats.io.safe.Input;
import squats.util.Names;

/** Binary samples with no header, of a type that the user states. */
final class Raw {
  private static final Pattern TYPE = Pattern.compile("(int|uint|float)(8|16|24|32|64)(le|be)?");

  private Raw() {}

  static SampleTable open(Input input, String name, int channels, long offset) {
    Matcher match = TYPE.matcher(name.toLowerCase(Locale.ROOT));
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
    return new BinaryTable(
        input,
        "raw, " + type,
        type,
        offset,
        -1,
        channels,
        true,
        0,
        offset == 0 ? List.of() : List.of(offset + " byte(s) before the samples"));
  }
}
