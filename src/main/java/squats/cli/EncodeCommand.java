package squats.cli;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import squats.design.Names;
import squats.encoder.Model;
import squats.files.Input;
import squats.job.Encoding;
import squats.signal.Signal;

@Command(
    name = "encode",
    description = "Write the golden model's register dump of a signal.",
    footer = "  squats encode design.toml recording.wav -o registers.hex")
final class EncodeCommand extends DesignCommand {
  @Parameters(
      index = "1",
      paramLabel = "SIGNAL",
      description = "The recording; - is standard input.")
  Path signalFile;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "Default: standard output.")
  @Nullable Path output;

  @Mixin SignalOptions signalOptions;

  @Override
  public Integer call() {
    Model model = model();
    try (Input input = terminal().open(signalFile)) {
      Signal signal = signalOptions.open(input, model.design().network().sensors());
      Encoding.Totals totals =
          terminal().compute(output, sink -> Encoding.encode(model, signal, sink, terminal()));
      terminal().warn(totals.warnings());
      terminal()
          .say(
              Names.format(
                  "%,d samples in %,d registers of %d bits",
                  totals.samples(), totals.registers(), model.bits()));
    }
    return Main.DONE;
  }
}
