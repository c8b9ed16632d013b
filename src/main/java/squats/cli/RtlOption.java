package squats.cli;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import squats.encoder.Model;
import squats.files.Scratch;
import squats.rtl.Core;
import squats.rtl.RtlFiles;

/** Which RTL a check looks at. */
final class RtlOption {
  @Option(
      names = "--rtl",
      paramLabel = "DIR",
      description = "Check the files in DIR as they are, in place of fresh ones.")
  @Nullable Path directory;

  RtlFiles files(Model model, Scratch scratch) {
    return directory == null
        ? RtlFiles.generate(model, scratch)
        : RtlFiles.read(new Core(model.design()), directory);
  }
}
