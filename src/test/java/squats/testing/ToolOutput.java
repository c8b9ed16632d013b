package squats.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import org.apache.commons.io.IOUtils;

/** What the outside tools of Debian 12 really printed. */
public final class ToolOutput {
  private ToolOutput() {}

  public static String of(String name) {
    try {
      return IOUtils.resourceToString("/tools/debian-12/" + name, UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The same with a pattern replaced, for the form of a later version or for a damaged one. */
  public static String edited(String name, String pattern, String replacement) {
    String text = of(name).replaceAll(pattern, replacement);
    assertThat(text).isNotEqualTo(of(name));
    return text;
  }
}
