package squats.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import squats.decode.Status;
import squats.encoder.Model;
import squats.files.Input;
import squats.job.Run;
import squats.report.Provenance;
import squats.report.RunSummary;
import squats.signal.Signal;
import squats.study.BitCounts;

@Command(
    name = "run",
    description =
        "The whole job: generate the RTL, simulate it on a signal against the model, decode its dump, and report.",
    footer = "  squats run design.toml recording.wav -o out")
final class RunCommand extends DesignCommand {
  @Parameters(
      index = "1",
      paramLabel = "SIGNAL",
      description = "The recording; - is standard input.")
  Path signalFile;

  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "DIR",
      description = "Gets rtl/, registers.hex, events.csv and report.html.")
  Path directory;

  @Mixin SignalOptions signalOptions;
  @Mixin SimulationOptions options;
  @Mixin ChannelOptions channel;
  @Mixin DecoderOptions decoder;

  @Option(names = "--strict", description = "Exit with 1 unless every frame is unique.")
  boolean strict;

  @Option(names = "--json", description = "Print the summary as JSON on standard output.")
  boolean json;

  @Override
  public Integer call() {
    Model model = model();
    try (Input input = terminal().open(signalFile)) {
      Signal signal = signalOptions.open(terminal(), input, model.design().network().sensors());
      Run.Outcome outcome =
          new Run(
                  model,
                  signal,
                  options.simulator(),
                  options.outages(model.design()),
                  channel.or(model.design().noise()),
                  decoder.decoding(),
                  decoder.threads(),
                  new Provenance(Main.Version.text(), main.arguments))
              .into(directory, terminal());
      terminal().warn(outcome.warnings());
      Json result = new Json().put("cosim", Json.of(outcome.verdict()));
      outcome
          .summary()
          .ifPresentOrElse(
              summary -> summarise(summary, result),
              () -> terminal().say(outcome.verdict().sentence()));
      if (json) {
        terminal().json(result);
      }
      boolean passed =
          outcome
              .summary()
              .map(s -> !strict || s.statuses().of(Status.UNIQUE) == s.statuses().frames())
              .orElse(false);
      return passed ? Main.DONE : Main.CHECK_FAILED;
    }
  }

  private void summarise(RunSummary summary, Json result) {
    Map<String, String> lines = summary.lines();
    lines.put("report", directory.resolve("report.html").toString());
    terminal().say(Terminal.labelled(lines));
    DecoderOptions.hints(summary.statuses()).forEach(terminal()::say);
    BitCounts bits = summary.bits();
    result
        .put(summary.errors())
        .put("frames", summary.statuses().frames())
        .put("registers", summary.registers())
        .put("statuses", summary.statuses().byName())
        .put("sensors_without_path", List.copyOf(summary.cutOff().keySet()))
        .put(
            "bits",
            new Json()
                .put("registers", bits.registers())
                .put("raw", bits.raw())
                .put("event_list", bits.eventList()));
  }
}
