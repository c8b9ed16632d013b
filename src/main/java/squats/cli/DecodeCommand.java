package squats.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import squats.devices.base.Codec;
import squats.devices.base.Device;
import squats.error.InputException;
import squats.io.results.Rows;
import squats.io.safe.Input;
import squats.io.safe.Sink;
import squats.job.Coding;
import squats.model.design.Settings;
import squats.util.Outcome;
import squats.util.Progress;
import squats.util.Ranges;

@Command(
    name = "decode",
    description = "Turn registers back into events, as CSV or as a NumPy array.",
    footer = {
      "  squats decode design.toml registers.hex -o events.csv",
      "  squats decode design.toml /dev/ttyUSB0 --live -o events.npy",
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
      description = "The events, as .csv or .npy. Default: standard output.")
  @Nullable Path output;

  @Option(
      names = "--format",
      paramLabel = "NAME",
      description = "csv or npy. Default: by the name of -o, or else csv.")
  @Nullable String format;

  @Option(
      names = "--live",
      description =
          "Write each frame's rows as soon as its bytes are in, and go on after damage, gaps and resets.")
  boolean live;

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
  @Mixin WireOptions wires;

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

  /** A live decoding draws its own line, and so passes on nothing else. */
  private record Alerts(Terminal terminal) implements Progress {
    @Override
    public void update(String step, long done, long total) {}

    @Override
    public void alert(String warning) {
      terminal.warn(List.of(warning));
    }
  }

  @Override
  Settings adjusted(Settings settings) {
    return wires.addTo(settings);
  }

  @Override
  int call(Device device) {
    if (!pools) {
      refuse("goes with --pools; the channels of the events always count from 0", "--count-from");
    }
    Rows.Format named = output == null ? Rows.Format.CSV : Rows.Format.of(output);
    Rows.Format chosen =
        format == null ? named : Ranges.choice("--format", Rows.Format.class, format);
    if (chosen != named && String.valueOf(output).matches("(?is).*\\.(csv|npy)")) {
      throw new InputException("--format", "is not what the name of -o promises; leave it out");
    }
    if (live) {
      return follow(device, chosen);
    }
    // A device has at most one of the two.
    Path side = signalFile != null ? signalFile : unexplained;
    Path events = output == null ? Path.of("-") : output;
    if (side != null
        && side.toAbsolutePath().normalize().equals(events.toAbsolutePath().normalize())) {
      throw new InputException(
          signalFile != null ? "--signal" : "--unexplained", "names the same file as -o");
    }
    int hertz = side == null ? 0 : (int) Ranges.within("--rate", rate, 1, Integer.MAX_VALUE);
    try (Input input = files().open(dumpFile)) {
      Codec.Capture capture =
          new Codec.Capture(input, pools, (int) Ranges.within("--count-from", countFrom, 0, 1));
      BiFunction<Sink, Optional<Codec.SideFile>, Outcome> job =
          (rows, more) ->
              new Coding(device.codec(), progress())
                  .decode(
                      capture,
                      decoder.choice(),
                      new Rows.Target(rows, chosen, Optional.empty()),
                      more);
      Outcome outcome =
          files()
              .compute(
                  output,
                  rows ->
                      side == null
                          ? job.apply(rows, Optional.empty())
                          : files()
                              .compute(
                                  side,
                                  sink ->
                                      job.apply(
                                          rows,
                                          Optional.of(new Codec.SideFile(side, sink, hertz)))));
      return summarise(outcome, false, strict);
    }
  }

  private int follow(Device device, Rows.Format chosen) {
    refuse(
        "does not go with --live, which writes only the events; keep the bytes with tee, and decode those",
        "--signal",
        "--rate",
        "--unexplained",
        "--pools");
    try (Input input = files().follow(dumpFile);
        Sink rows = files().grow(output)) {
      // Rows on the terminal would run into the line of rates.
      Rows.Target target =
          new Rows.Target(rows, chosen, Optional.of(output == null ? Progress.NONE : progress()));
      return summarise(
          new Coding(device.codec(), new Alerts(terminal()))
              .decode(
                  new Codec.Capture(input, false, 0), decoder.choice(), target, Optional.empty()),
          false,
          strict);
    }
  }
}
