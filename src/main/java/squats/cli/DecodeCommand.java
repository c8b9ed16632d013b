package squats.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import squats.error.InputException;
import squats.io.dump.ClockSource;
import squats.io.dump.PoolResults;
import squats.io.results.SignalWriter;
import squats.io.safe.Input;
import squats.io.safe.Sink;
import squats.job.DumpDecoding;
import squats.job.array.ArrayDecoding;
import squats.model.array.ArrayModel;
import squats.model.decode.StatusCounts;
import squats.model.encode.Model;
import squats.model.link.Repairs;
import squats.util.Names;
import squats.util.Ranges;

@Command(
    name = "decode",
    description = "Turn registers back into events, as CSV.",
    footer = {
      "  squats decode design.toml registers.hex -o events.csv",
      "  squats decode design.toml capture.bin --signal recovered.wav --rate 10000"
    })
final class DecodeCommand extends DesignCommand {
  @Parameters(
      index = "1",
      paramLabel = "DUMP",
      description =
          "The registers: a dump from encode or run, the bytes captured from a link, a logic analyser's CSV, or a simulator's VCD. Give - for standard input.")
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

  @Option(
      names = "--pools",
      description =
          "For an array: DUMP has a line for each round of pooled tests, with its positive pools.")
  boolean pools;

  @Option(
      names = "--count-from",
      paramLabel = "N",
      description =
          "With --pools: 1 if they count from 1 (default 0). Channels still count from 0.")
  int countFrom;

  @Option(
      names = "--unexplained",
      paramLabel = "FILE",
      description =
          "For an array: also list the high wires or pools that no channel explains, as CSV.")
  @Nullable Path unexplained;

  @Option(names = "--strict", description = DecoderOptions.STRICT)
  boolean strict;

  @Override
  int call(Model model) {
    refuseOutput("--signal", signalFile);
    try (Input input = files().open(dumpFile)) {
      DumpDecoding job =
          new DumpDecoding(
              model, input, decoder.decoding(model.design()), decoder.threads(), progress());
      DumpDecoding.Totals totals =
          files()
              .compute(
                  output,
                  events ->
                      signalFile == null
                          ? job.events(events)
                          : withSignal(job, events, signalFile));
      StatusCounts statuses = totals.statuses();
      terminal().warn(totals.warnings());
      terminal().say(Names.format("%,d frame(s): %s", statuses.frames(), statuses));
      totals.repairs().map(Repairs::sentence).ifPresent(terminal()::say);
      if (signalFile != null && statuses.doubtful() > 0) {
        terminal()
            .warn(
                List.of(
                    signalFile
                        + Names.format(
                            ": %,d frames are guesses or plain baseline; the events CSV says which",
                            statuses.doubtful())));
      }
      totals.hints().forEach(terminal()::say);
      return strict && !statuses.allUnique() ? Main.CHECK_FAILED : Main.DONE;
    }
  }

  @Override
  int call(ArrayModel model) {
    refuse("does not apply to an array, whose events are its whole signal", "--signal", "--rate");
    if (!pools) {
      refuse("goes with --pools; the channels of the events always count from 0", "--count-from");
    }
    refuseOutput("--unexplained", unexplained);
    int first = (int) Ranges.within("--count-from", countFrom, 0, 1);
    try (Input input = files().open(dumpFile);
        ClockSource source =
            pools ? new PoolResults(input, model, first) : ClockSource.open(input, model)) {
      ArrayDecoding job = new ArrayDecoding(model, source, progress());
      ArrayDecoding.Totals totals =
          files()
              .compute(
                  output,
                  events ->
                      unexplained == null
                          ? job.events(events, Optional.empty(), first)
                          : files()
                              .compute(
                                  unexplained,
                                  wires -> job.events(events, Optional.of(wires), first)));
      terminal().warn(totals.warnings());
      totals.lines().forEach(terminal()::say);
      return strict && !totals.statuses().allUnique() ? Main.CHECK_FAILED : Main.DONE;
    }
  }

  private void refuseOutput(String option, @Nullable Path file) {
    Path events = output == null ? Path.of("-") : output;
    if (file != null
        && file.toAbsolutePath().normalize().equals(events.toAbsolutePath().normalize())) {
      throw new InputException(option, "names the same file as -o");
    }
  }

  private DumpDecoding.Totals withSignal(DumpDecoding job, Sink events, Path file) {
    SignalWriter.Format format = SignalWriter.format(file);
    int hertz = (int) Ranges.within("--rate", rate, 1, Integer.MAX_VALUE);
    return files().compute(file, signal -> job.eventsAndSignal(events, signal, format, hertz));
  }
}
