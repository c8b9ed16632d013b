package squats.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import squats.error.InputException;
import squats.io.safe.Input;
import squats.job.Merging;
import squats.model.array.ArrayModel;
import squats.model.encode.Model;
import squats.util.Names;

@Command(
    name = "merge",
    description = "Merge the registers of several sensors, in any order, as a relay would.",
    footer = "  squats merge design.toml sensor0.hex sensor1.hex -o merged.hex")
final class MergeCommand extends DesignCommand {
  @Parameters(
      index = "1..*",
      arity = "1..*",
      paramLabel = "DUMP",
      description = "Dumps of this design, all of one length.")
  List<Path> dumpFiles;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "Default: standard output.")
  @Nullable Path output;

  @Override
  int call(Model model) {
    List<Input> inputs = new ArrayList<>();
    try {
      dumpFiles.forEach(file -> inputs.add(files().open(file)));
      Merging.Totals totals = files().compute(output, sink -> Merging.merge(model, inputs, sink));
      terminal().warn(totals.warnings());
      terminal()
          .say(
              Names.format(
                  "merged %d dumps of %,d register(s)", inputs.size(), totals.registers()));
    } finally {
      inputs.forEach(Input::close);
    }
    return Main.DONE;
  }

  @Override
  int call(ArrayModel model) {
    throw new InputException(
        "merge",
        "is for a network's sensors. An array's wires already merge all its channels; join the hit lists, and encode those");
  }
}
