package squats.api;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import squats.cli.Main;
import squats.cli.Terminal;

/**
 * Every command with all its flags, inside your program: {@code plan}, {@code prove}, {@code run}
 * and the rest.
 */
public final class Commands {
  private Commands() {}

  /**
   * Runs one command. It closes no stream, and reports bad input by its status and on {@code err}.
   *
   * @param in read where an argument is {@code -}
   * @param out gets the results, in UTF-8
   * @param err gets summaries, warnings and errors, in UTF-8
   * @param arguments as after {@code squats} on a command line
   * @return the exit status
   */
  public static int run(InputStream in, OutputStream out, OutputStream err, String... arguments) {
    return Main.run(new Terminal(in, out, new PrintStream(err, true, UTF_8), false), arguments);
  }
}
