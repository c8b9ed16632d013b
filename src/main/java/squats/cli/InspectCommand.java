package squats.cli;

import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import squats.io.safe.Input;
import squats.job.Inspection;

@Command(
    name = "inspect",
    description = "Show what is read from a signal file, and what is passed over.",
    footer = "  squats inspect scope.csv")
final class InspectCommand extends Subcommand {

  @Parameters(paramLabel = "SIGNAL", description = "The recording; - is standard input.")
  Path signalFile;

  @Option(names = "--json", description = "Print JSON.")
  boolean json;

  @Mixin SignalOptions signalOptions;

  @Override
  public Integer call() {
    try (Input input = files().open(signalFile)) {
      return show(Inspection.of(signalOptions.open(input), progress()), json);
    }
  }
}
