package squats.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import org.apache.commons.io.IOUtils;

/** What the outside tools really printed, in a folder for each suite of Debian. */
public final class ToolOutput {
  private ToolOutput() {}

  /** From Debian 12. */
  public static String of(String name) {
    return of("12", name);
  }

  public static String of(String suite, String name) {
    try {
      return IOUtils.resourceToString("/tools/debian-" + suite + "/" + name, UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Debian 12's with a pattern replaced, for the form of a later version or for a damaged one. */
  public static String edited(String name, String pattern, String replacement) {
    String text = of(name).replaceAll(pattern, replacement);
    assertThat(text).isNotEqualTo(of(name));
    return text;
  }
}
