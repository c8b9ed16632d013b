package squats.testing;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.stream.Stream;
import squats.hardware.tools.Child;

/** Runs programs that only the tests need. A missing one fails the test. */
public final class Programs {
  /** Debian's interpreter, which sees Debian's Python packages. */
  public static final String PYTHON =
      Files.isExecutable(Path.of("/usr/bin/python3")) ? "/usr/bin/python3" : "python3";

  private Programs() {}

  public static Child.Result attempt(Path directory, Object... command) {
    return Child.run(
        Path.of(command[0].toString()),
        Stream.of(command).skip(1).map(Object::toString).toList(),
        directory,
        Duration.ofMinutes(10));
  }

  /** What it printed; it must succeed. */
  public static String run(Path directory, Object... command) {
    Child.Result result = attempt(directory, command);
    if (result.status() != 0) {
      throw result.failure(command[0].toString());
    }
    return result.output();
  }
}
