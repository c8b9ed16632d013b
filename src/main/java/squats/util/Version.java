package squats.util;

import java.util.ResourceBundle;

/** The version of squats. */
public final class Version {
  private Version() {}

  /** Such as {@code squats 0.1.0}, as the build wrote it. */
  public static String text() {
    return "squats " + ResourceBundle.getBundle("squats.version").getString("version");
  }
}
