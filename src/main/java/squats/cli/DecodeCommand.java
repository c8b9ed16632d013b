package squats.cli;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import squats.base.Names;
import squats.decode.Status;
import squats.decode.StatusCounts;
import squats.decode.StreamDecoder;
import squats.encoder.Model;
import squats.error.InputException;
import squats.files.Input;
import squats.files.Sink;
import squats.formats.EventsCsv;
import squats.formats.FrameSource;
import squats.job.SignalWriter;

@Command(
    name = "decode",
    description = "Decode a register dump into events, as CSV.",
    footer = {
      "  squats decode design.toml registers.hex -o events.csv",
      "  squats decode design.toml capture.bin --signal recovered.wav --rate 10000"
    })
final class DecodeCommand extends DesignCommand {
  @Parameters(
      index = "1",
      paramLabel = "DUMP",
      description =
          "The registers, the raw bytes of a narrow output, or a logic analyser's CSV; - is standard input.")
  Path dumpFile;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "The events. Default: standard output.")
  @Nullable Path output;

  @Option(
      names = "--signal",
      paramLabel = "FILE",
      description = "Also write the whole recovered signal, as .csv, .npy or .wav.")
  @Nullable Path signalFile;

  @Option(
      names = "--rate",
      paramLabel = "HZ",
      description = "The sample rate to put in a WAV file (default ${DEFAULT-VALUE}).")
  long rate = 48_000;

  @Mixin DecoderOptions decoder;

  @Option(names = "--strict", description = "Exit with 1 unless every frame is unique.")
  boolean strict;

  @Override
  public Integer call() {
    Model model = model();
    if (signalFile != null
        && output != null
        && signalFile.toAbsolutePath().normalize().equals(output.toAbsolutePath().normalize())) {
      throw new InputException("--signal", "names the same file as -o");
    }
    try (Input input = terminal().open(dumpFile)) {
      StatusCounts statuses =
          terminal()
              .compute(
                  output,
                  events ->
                      signalFile == null
                          ? decode(model, input, events, (number, decoded) -> {})
                          : withSignal(model, input, events, signalFile));
      terminal().say(Names.format("%,d frames: %s", statuses.frames(), statuses));
      if (signalFile != null && statuses.doubtful() > 0) {
        terminal()
            .warn(
                List.of(
                    signalFile
                        + Names.format(
                            ": %,d frames are guesses or plain baseline; the events CSV says which",
                            statuses.doubtful())));
      }
      DecoderOptions.hints(statuses).forEach(terminal()::say);
      return strict && statuses.of(Status.UNIQUE) < statuses.frames()
          ? Main.CHECK_FAILED
          : Main.DONE;
    }
  }

  /** The signal's length goes in its header, so the dump is read through once before. */
  private StatusCounts withSignal(Model model, Input input, Sink events, Path file) {
    SignalWriter.Format format = SignalWriter.format(file);
    int hertz = (int) within("--rate", rate, 1, Integer.MAX_VALUE);
    try (FrameSource dump = FrameSource.open(input, model)) {
      for (long frames = 0; !dump.next().isEmpty(); frames++) {
        terminal().update("reading frames", frames, 0);
      }
      return terminal()
          .compute(
              file,
              sink ->
                  decode(
                      model,
                      input,
                      events,
                      new SignalWriter(model.design(), dump.samples(), format, hertz, sink)
                          ::write));
    }
  }

  private StatusCounts decode(Model model, Input input, Sink events, StreamDecoder.Frames also) {
    EventsCsv csv = new EventsCsv(model.design().adc(), events);
    try (FrameSource dump = FrameSource.open(input, model)) {
      return StreamDecoder.decode(
          model,
          decoder.decoding(),
          decoder.threads(),
          dump::next,
          (number, decoded) -> {
            csv.write(number, decoded);
            also.accept(number, decoded);
            terminal().update("decoding frames", number, 0);
          });
    }
  }
}
