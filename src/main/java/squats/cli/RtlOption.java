package squats.cli;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import squats.hardware.rtl.ArrayCore;
import squats.hardware.rtl.ArrayGenerator;
import squats.hardware.rtl.Core;
import squats.hardware.rtl.RtlFiles;
import squats.io.safe.Scratch;
import squats.model.encode.Model;

/** Which RTL a check looks at. */
final class RtlOption {
  @Option(
      names = "--rtl",
      paramLabel = "DIR",
      description = "Check the Verilog in DIR as it is, and do not generate it anew.")
  @Nullable Path directory;

  RtlFiles files(Model model, Scratch scratch) {
    return directory == null
        ? RtlFiles.generate(model, scratch)
        : RtlFiles.read(new Core(model.design()), directory);
  }

  /** Where an array's files are. */
  Path directory(ArrayCore core, Scratch scratch) {
    return directory == null
        ? RtlFiles.written(scratch, out -> ArrayGenerator.write(core, out))
        : directory;
  }
}
