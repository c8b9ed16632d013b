package squats.cli;

import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.apache.commons.io.output.CloseShieldOutputStream;
import org.jspecify.annotations.Nullable;
import squats.base.Names;
import squats.error.InputException;
import squats.files.Input;
import squats.files.OutputFile;
import squats.files.Sink;
import squats.job.Progress;

/** The three standard streams of one invocation. Results go to output; all else goes to error. */
public final class Terminal implements Progress {
  private static final long REDRAW_NANOS = 100_000_000;
  private static final int BAR = 30;

  private final InputStream in;
  private final OutputStream out;
  private final PrintStream err;
  private final boolean interactive;
  private final List<Path> inputs = new ArrayList<>();
  private long drawnAt = System.nanoTime();
  private boolean drawn;

  /** Progress is drawn only if standard error is {@code interactive}. */
  public Terminal(InputStream in, OutputStream out, PrintStream err, boolean interactive) {
    this.in = in;
    this.out = CloseShieldOutputStream.wrap(out);
    this.err = err;
    this.interactive = interactive;
  }

  @Override
  public synchronized void update(String step, long done, long total) {
    if (!interactive || System.nanoTime() - drawnAt < REDRAW_NANOS) {
      return;
    }
    int filled = total > 0 ? (int) Math.min(BAR, BAR * done / total) : 0;
    String amount =
        total > 0
            ? Names.format(
                "[%s%s] %d%%", "#".repeat(filled), " ".repeat(BAR - filled), 100 * done / total)
            : done > 0 ? Names.format("%,d", done) : "...";
    err.print("\r" + step + " " + amount + "\033[K");
    drawnAt = System.nanoTime();
    drawn = true;
  }

  /** Opens a file, or standard input for {@code -}. */
  Input open(Path path) {
    if (path.toString().equals("-") && inputs.contains(path)) {
      throw new InputException("-", "standard input can stand for only one file");
    }
    protect(path);
    return Input.of(path, in);
  }

  /** Notes an input, which no result may overwrite. */
  void protect(Path input) {
    inputs.add(input);
  }

  /** Writes a result whole: to the file, or to standard output if there is none. */
  void write(@Nullable Path file, Consumer<Sink> content) {
    if (file == null || file.toString().equals("-")) {
      OutputFile.write("standard output", out, content.andThen(sink -> clear()));
      return;
    }
    OutputFile.refuseInputs(file, inputs);
    OutputFile.write(file, content);
  }

  /** As {@link #write}, for a writer that also returns something. */
  <T> T compute(@Nullable Path file, Function<Sink, T> content) {
    List<T> result = new ArrayList<>();
    write(file, sink -> result.add(content.apply(sink)));
    return result.get(0);
  }

  /** Standard output, for results that cannot fail once they have begun. */
  Sink stream() {
    clear();
    return new Sink("standard output", out);
  }

  /** Prints a line of results. */
  void result(String text) {
    try (Sink sink = stream()) {
      sink.print(text + "\n");
    }
  }

  void json(Object value) {
    result(Json.text(value));
  }

  /** Prints a line that is no result. */
  synchronized void say(String text) {
    clear();
    err.println(text);
  }

  void warn(List<String> warnings) {
    warnings.forEach(warning -> say("warning: " + warning));
  }

  synchronized void clear() {
    if (drawn) {
      err.print("\r\033[K");
    }
    drawn = false;
  }

  /** Labels and their texts, in two columns. */
  static String labelled(Map<String, String> lines) {
    int width = lines.keySet().stream().mapToInt(String::length).max().orElse(0);
    return lines.entrySet().stream()
        .map(e -> e.getKey() + " ".repeat(width + 2 - e.getKey().length()) + e.getValue())
        .collect(Collectors.joining("\n"));
  }
}
