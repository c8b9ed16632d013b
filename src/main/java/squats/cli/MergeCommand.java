package squats.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import squats.devices.base.Device;
import squats.io.safe.Input;
import squats.job.Merging;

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
  int call(Device device) {
    // A device whose dumps cannot add up says so before any file is opened.
    device.codec().sum();
    List<Input> inputs = new ArrayList<>();
    try {
      dumpFiles.forEach(file -> inputs.add(files().open(file)));
      return summarise(
          files().compute(output, sink -> Merging.merge(device.codec(), inputs, sink)), false);
    } finally {
      inputs.forEach(Input::close);
    }
  }
}
