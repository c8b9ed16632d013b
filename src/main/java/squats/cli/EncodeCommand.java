package squats.cli;

import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import squats.devices.base.Codec;
import squats.devices.base.Device;
import squats.devices.base.Recording;
import squats.io.safe.Input;
import squats.job.Coding;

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

  @Option(
      names = "--packets",
      description = "Write the bytes that the link would carry, in place of a dump.")
  boolean packets;

  @Mixin SignalOptions signalOptions;

  @Mixin HitOptions hitOptions;

  @Override
  int call(Device device) {
    Optional<Codec.OneSensor> only =
        Optional.ofNullable(sensor).map(m -> new Codec.OneSensor(m, markSensors));
    try (Input input = files().open(signalFile);
        Recording recording = hitOptions.recording(terminal(), input, signalOptions)) {
      return summarise(
          files()
              .compute(
                  output,
                  sink ->
                      new Coding(device.codec(), progress())
                          .encode(recording, only, packets, sink)),
          false);
    }
  }
}
