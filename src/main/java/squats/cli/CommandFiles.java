package squats.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import squats.error.InputException;
import squats.io.safe.Input;
import squats.io.safe.OutputFile;
import squats.io.safe.Sink;

/**
 * The files that one command reads and writes. {@code -} is a standard stream, and no input is
 * overwritten.
 */
final class CommandFiles {
  private final Terminal terminal;
  private final List<Path> inputs = new ArrayList<>();

  CommandFiles(Terminal terminal) {
    this.terminal = terminal;
  }

  /** Opens a file, or standard input for {@code -}. */
  Input open(Path path) {
    if (path.toString().equals("-") && inputs.contains(path)) {
      throw new InputException("-", "standard input can stand for only one file");
    }
    protect(path);
    return Input.of(path, terminal.in());
  }

  /** The same, to be read once and as its bytes come. */
  Input follow(Path path) {
    protect(path);
    return Input.live(path, terminal.in());
  }

  /** Opens a result that others read while it grows. */
  Sink grow(@Nullable Path file) {
    if (file == null || file.toString().equals("-")) {
      return terminal.stream();
    }
    OutputFile.refuseInputs(file, inputs);
    return OutputFile.growing(file);
  }

  /** Notes an input, which no result may overwrite. */
  void protect(Path input) {
    inputs.add(input);
  }

  /** Writes a result whole: to the file, or to standard output if there is none. */
  void write(@Nullable Path file, Consumer<Sink> content) {
    if (file == null || file.toString().equals("-")) {
      OutputFile.write(
          "standard output", terminal.out(), content.andThen(sink -> terminal.progress().clear()));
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
}
