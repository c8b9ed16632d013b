package squats.util;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Objects;

/** The version of squats. */
public final class Version {
  private Version() {}

  /** Such as {@code squats 0.1.0}, as the build wrote it. */
  public static String text() {
    try (InputStream in =
        Objects.requireNonNull(Version.class.getResourceAsStream("/squats/version.txt"))) {
      return "squats " + new String(in.readAllBytes(), UTF_8).strip();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
