package squats.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.util.stream.Stream;
import squats.cli.Main;
import squats.cli.Terminal;

/** One command, run in this JVM. */
public record Cli(int status, String out, String err) {
  public static Cli run(Object... arguments) {
    return pipe("", arguments);
  }

  /** Runs it with this text on standard input. */
  public static Cli pipe(String input, Object... arguments) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Terminal terminal =
        new Terminal(
            new ByteArrayInputStream(input.getBytes(UTF_8)),
            out,
            new PrintStream(err, true, UTF_8),
            false);
    int status =
        Main.run(terminal, Stream.of(arguments).map(Object::toString).toArray(String[]::new));
    return new Cli(status, out.toString(UTF_8), err.toString(UTF_8));
  }

  /** Asserts the exit status. */
  public Cli exits(int expected) {
    assertThat(status).as(err).isEqualTo(expected);
    return this;
  }

  public Cli ok() {
    return exits(0);
  }

  /** Asserts exit 2, no result, and a message with these parts. */
  public void refused(String... parts) {
    exits(2);
    assertThat(out).isEmpty();
    assertThat(err).contains(parts).doesNotContain("Exception");
  }

  public JsonObject json() {
    return JsonParser.parseString(out).getAsJsonObject();
  }
}
