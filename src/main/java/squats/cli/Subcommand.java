package squats.cli;

import java.util.concurrent.Callable;
import picocli.CommandLine.ParentCommand;
import squats.error.InputException;

/** What all commands share. */
abstract class Subcommand implements Callable<Integer> {
  @ParentCommand Main main;

  Terminal terminal() {
    return main.terminal;
  }

  /** Refuses an option's value outside its range. */
  static long within(String option, long value, long min, long max) {
    if (value < min || value > max) {
      throw new InputException(
          option,
          "must be "
              + (max == Long.MAX_VALUE ? "at least " + min : "from " + min + " to " + max)
              + ", not "
              + value);
    }
    return value;
  }
}
