package squats.cli;

import java.util.concurrent.Callable;
import picocli.CommandLine.ParentCommand;
import squats.job.Outcome;
import squats.util.Progress;

/** What all commands share. */
abstract class Subcommand implements Callable<Integer> {
  @ParentCommand Main main;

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
}
