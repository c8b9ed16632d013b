package squats.io.recording;

import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/**
 * What the user says about a recording; null leaves a question to the reader.
 *
 * @param member the only file of an archive to read, or the only variable, dataset or group
 * @param recordsFrom if each row is a record of samples, the column of its first, from 1
 * @param signed whether a waveform's buses are in two's complement
 */
public record ReadOptions(
    Purpose purpose,
    TextOptions text,
    TimeOptions time,
    @Nullable RawOptions raw,
    @Nullable String member,
    @Nullable Integer recordsFrom,
    boolean signed) {
  public static final ReadOptions NONE = of(Purpose.SIGNAL);

  /** Leaves every question to the reader. */
  public static ReadOptions of(Purpose purpose) {
    return new ReadOptions(purpose, TextOptions.NONE, TimeOptions.NONE, null, null, null, false);
  }

  /** The same, for a file that was taken out of its archive. */
  ReadOptions inside() {
    return new ReadOptions(purpose, text, time, raw, null, recordsFrom, signed);
  }

  /** Whether a path, with any of its separators, is the chosen member or lies in it. */
  boolean wants(String path) {
    String chosen = member == null ? "" : StringUtils.strip(member, "/");
    return chosen.isEmpty()
        || (path.startsWith(chosen)
            && (path.length() == chosen.length()
                || "/.({".indexOf(path.charAt(chosen.length())) >= 0));
  }

  /** Whether the chosen member lies in the group at this path. */
  boolean lies(String path) {
    return member != null
        && new ReadOptions(purpose, text, time, raw, path, recordsFrom, signed)
            .wants(StringUtils.strip(member, "/"));
  }
}
