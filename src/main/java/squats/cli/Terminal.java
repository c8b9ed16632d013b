package squats.cli;

import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.util.List;
import org.apache.commons.io.output.CloseShieldOutputStream;
import squats.io.safe.Sink;

/** The three standard streams of one invocation. Results go to output; all else goes to error. */
public final class Terminal {
  private final InputStream in;
  private final OutputStream out;
  private final PrintStream err;
  private final ProgressBar progress;

  /** Progress is drawn only if standard error is {@code interactive}. */
  public Terminal(InputStream in, OutputStream out, PrintStream err, boolean interactive) {
    this.in = in;
    this.out = CloseShieldOutputStream.wrap(out);
    this.err = err;
    progress = new ProgressBar(err, interactive);
  }

  InputStream in() {
    return in;
  }

  OutputStream out() {
    return out;
  }

  ProgressBar progress() {
    return progress;
  }

  /** Standard output, for results that cannot fail once they have begun. */
  Sink stream() {
    progress.clear();
    return new Sink("standard output", out);
  }

  /** Prints a line of results. */
  void result(String text) {
    try (Sink sink = stream()) {
      sink.print(text + "\n");
    }
  }

  /** Prints a line that is no result. */
  void say(String text) {
    synchronized (progress) {
      progress.clear();
      err.println(text);
    }
  }

  void warn(List<String> warnings) {
    warnings.forEach(warning -> say("warning: " + warning));
  }
}
