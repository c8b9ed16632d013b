package squats.cli;

import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import squats.io.hits.HitList;
import squats.io.recording.Signal;
import squats.io.safe.Input;
import squats.job.Encoding;
import squats.job.array.ArrayEncoding;
import squats.model.array.ArrayModel;
import squats.model.encode.Model;
import squats.util.Names;
import squats.util.Ranges;

@Command(
    name = "encode",
    description =
        "Encode a recording in software, and write the registers that the hardware would send (a dump).",
    footer = "  squats encode design.toml recording.wav -o registers.hex")
final class EncodeCommand extends DesignCommand {
  @Parameters(index = "1", paramLabel = "SIGNAL", description = SignalOptions.RECORDING)
  Path signalFile;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "Default: standard output.")
  @Nullable Path output;

  @Option(
      names = "--sensor",
      paramLabel = "M",
      description =
          "In a network: encode one column as this sensor, counted from 0. Without it, each sensor takes a column, and their registers are merged.")
  @Nullable Integer sensor;

  @Option(
      names = "--mark-sensors",
      description =
          "With --sensor: say in the dump that the other sensors are absent, so that merge and decode notice a missing one.")
  boolean markSensors;

  @Mixin SignalOptions signalOptions;

  @Mixin HitOptions hitOptions;

  @Override
  int call(Model model) {
    try (Input input = files().open(signalFile)) {
      int sensors = model.design().network().sensors();
      Optional<Encoding.OneSensor> only =
          Optional.ofNullable(sensor)
              .map(
                  m ->
                      new Encoding.OneSensor(
                          (int) Ranges.within("--sensor", m, 0, sensors - 1), markSensors));
      Signal signal = signalOptions.open(terminal(), input, only.isPresent() ? 1 : sensors);
      Encoding.Totals totals =
          files().compute(output, sink -> Encoding.encode(model, signal, only, sink, progress()));
      terminal().warn(totals.warnings());
      terminal()
          .say(
              Names.format(
                  "%,d sample(s) in %,d register(s) of %d bits",
                  totals.samples(), totals.registers(), model.bits()));
    }
    return Main.DONE;
  }

  @Override
  int call(ArrayModel model) {
    try (HitList hits = hitOptions.read(this, signalFile, signalOptions, model.design().size())) {
      terminal()
          .say(
              files().compute(output, sink -> ArrayEncoding.encode(model, hits, sink, progress())));
    }
    return Main.DONE;
  }
}
