package squats.cli;

import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import squats.io.hits.HitList;
import squats.io.recording.Signal;
import squats.io.safe.Input;
import squats.job.Run;
import squats.job.RunOutcome;
import squats.job.array.ArrayRun;
import squats.job.report.Provenance;
import squats.model.array.ArrayModel;
import squats.model.encode.Model;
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

  @Option(names = "--strict", description = DecoderOptions.STRICT)
  boolean strict;

  @Option(names = "--json", description = "Print the summary as JSON on standard output.")
  boolean json;

  @Override
  int call(Model model) {
    try (Input input = files().open(signalFile)) {
      Signal signal = signalOptions.open(terminal(), input, model.design().network().sensors());
      RunOutcome outcome =
          new Run(
                  model,
                  signal,
                  options.simulator(),
                  options.outages(model.design()),
                  comparators.of(model.design(), decoder.seed),
                  channel.of(model.design()),
                  decoder.decoding(model.design()),
                  decoder.threads(),
                  new Provenance(Version.text(), main.arguments))
              .into(directory, progress());
      int status = summarise(outcome, json);
      return strict && !outcome.allUnique() ? Main.CHECK_FAILED : status;
    }
  }

  @Override
  int call(ArrayModel model) {
    try (HitList hits = hitOptions.read(this, signalFile, signalOptions, model.design().size())) {
      ArrayRun.Ending ending =
          new ArrayRun(
                  model,
                  hits,
                  options.simulator(),
                  decoder.seed,
                  new Provenance(Version.text(), main.arguments))
              .into(directory, progress());
      int status = summarise(ending.outcome(), json);
      return strict && !ending.allUnique() ? Main.CHECK_FAILED : status;
    }
  }
}
