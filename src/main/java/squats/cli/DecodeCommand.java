package squats.cli;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import squats.decode.Status;
import squats.decode.StatusCounts;
import squats.decode.StreamDecoder;
import squats.design.Names;
import squats.encoder.Model;
import squats.files.Input;
import squats.formats.DumpReader;
import squats.formats.EventsCsv;
import squats.formats.FrameSource;

@Command(
    name = "decode",
    description = "Decode a register dump into events, as CSV.",
    footer = "  squats decode design.toml registers.hex -o events.csv")
final class DecodeCommand extends DesignCommand {
  @Parameters(index = "1", paramLabel = "DUMP", description = "The registers, or the raw bytes of a narrow output; - is standard input.")
  Path dumpFile;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "Default: standard output.")
  @Nullable Path output;

  @Mixin DecoderOptions decoder;

  @Option(names = "--strict", description = "Exit with 1 unless every frame is unique.")
  boolean strict;

  @Override
  public Integer call() {
    Model model = model();
    try (Input input = terminal().open(dumpFile);
        FrameSource dump = FrameSource.open(input, model)) {
      StatusCounts statuses =
          terminal()
              .compute(
                  output,
                  sink -> {
                    EventsCsv csv = new EventsCsv(model.design().adc(), sink);
                    return StreamDecoder.decode(
                        model,
                        decoder.decoding(),
                        decoder.threads(),
                        dump::next,
                        (number, decoded) -> {
                          csv.write(number, decoded);
                          terminal().update("decoding frames", number, 0);
                        });
                  });
      terminal().say(Names.format("%,d frames: %s", statuses.frames(), statuses));
      DecoderOptions.hints(statuses).forEach(terminal()::say);
      return strict && statuses.of(Status.UNIQUE) < statuses.frames()
          ? Main.CHECK_FAILED
          : Main.DONE;
    }
  }
}
