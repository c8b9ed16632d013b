package squats.util;

import java.util.Objects;

/** The version of squats. */
public final class Version {
  private Version() {}

  /** Such as {@code squats 0.1.0}, from the jar's manifest. */
  public static String text() {
    return "squats "
        + Objects.requireNonNullElse(
            Version.class.getPackage().getImplementationVersion(), "(unpackaged)");
  }
}
