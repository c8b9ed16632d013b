package squats.cli;

import java.util.concurrent.Callable;
import java.util.stream.Stream;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParentCommand;
import picocli.CommandLine.Spec;
import squats.error.InputException;
import squats.util.Outcome;
import squats.util.Progress;

/** What all commands share. */
abstract class Subcommand implements Callable<Integer> {
  @ParentCommand Main main;

  @Spec CommandSpec spec;

  /** Whether the user gave one of these options. */
  boolean given(String... options) {
    return Stream.of(options).anyMatch(spec.commandLine().getParseResult()::hasMatchedOption);
  }

  /** Refuses any of these options that the user gave. */
  void refuse(String cause, String... options) {
    for (String option : options) {
      if (given(option)) {
        throw new InputException(option, cause);
      }
    }
  }

  Terminal terminal() {
    return main.terminal;
  }

  CommandFiles files() {
    return main.files;
  }

  Progress progress() {
    return main.terminal.progress();
  }

  /** For a job whose figures are its result: they go to standard output, as text or as JSON. */
  int show(Outcome outcome, boolean json) {
    terminal().warn(outcome.warnings());
    terminal().result(json ? outcome.json().toString() : outcome.text());
    return outcome.passed() ? Main.DONE : Main.CHECK_FAILED;
  }

  /** For a job with other results: its text is a summary, and goes to standard error. */
  int summarise(Outcome outcome, boolean json) {
    terminal().warn(outcome.warnings());
    terminal().say(outcome.text());
    if (json) {
      terminal().result(outcome.json().toString());
    }
    return outcome.passed() ? Main.DONE : Main.CHECK_FAILED;
  }

  /** The same; if {@code strict}, a frame that is not unique fails it too. */
  int summarise(Outcome outcome, boolean json, boolean strict) {
    int status = summarise(outcome, json);
    return strict && !outcome.allUnique() ? Main.CHECK_FAILED : status;
  }
}
