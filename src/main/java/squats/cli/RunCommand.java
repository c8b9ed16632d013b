package squats.cli;

import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import squats.devices.base.Device;
import squats.devices.base.Impairments;
import squats.devices.base.Provenance;
import squats.devices.base.Recording;
import squats.io.safe.Input;
import squats.job.Run;
import squats.model.array.BrokenWires;
import squats.model.design.Settings;
import squats.util.Version;

@Command(
    name = "run",
    description =
        "Do the whole job: write the Verilog, simulate it on a recording, check it against the model, decode its output, and write a report.",
    footer = {
      "  squats run design.toml recording.wav -o out",
      "  squats run array.toml hits.csv --hits time,x,y --clock 25 -o out"
    })
final class RunCommand extends DesignCommand {
  @Parameters(index = "1", paramLabel = "SIGNAL", description = SignalOptions.RECORDING)
  Path signalFile;

  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "DIR",
      description =
          "The directory for the results: the Verilog in rtl/, the registers, the events and the report.")
  Path directory;

  @Mixin SignalOptions signalOptions;

  @Mixin HitOptions hitOptions;
  @Mixin SimulationOptions options;
  @Mixin ComparatorOptions comparators;
  @Mixin ChannelOptions channel;
  @Mixin DecoderOptions decoder;
  @Mixin WireOptions wires;

  @Option(
      names = "--delay",
      paramLabel = "TIME",
      description =
          "For an array: make each wire late by a random time up to this, in the unit of the time column.")
  double delay;

  @Option(names = "--strict", description = DecoderOptions.STRICT)
  boolean strict;

  @Option(names = "--json", description = "Print the summary as JSON on standard output.")
  boolean json;

  @Override
  Settings adjusted(Settings settings) {
    return wires.addTo(settings);
  }

  @Override
  int call(Device device) {
    Impairments impairments =
        new Impairments(
            options::outages,
            design -> comparators.of(design, decoder.seed),
            channel::of,
            model -> BrokenWires.parse(model, options.failures, delay));
    try (Input input = files().open(signalFile);
        Recording recording = hitOptions.recording(terminal(), input, signalOptions)) {
      Run run =
          new Run(
              device,
              recording,
              options.simulator(),
              impairments,
              decoder.choice(),
              new Provenance(Version.text(), main.arguments));
      return summarise(run.into(directory, progress()), json, strict);
    }
  }
}
