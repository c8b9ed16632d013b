package squats.cli;

import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import squats.analysis.trials.Load;
import squats.analysis.trials.Source;
import squats.error.InputException;
import squats.job.Evaluation;
import squats.model.design.Design;
import squats.model.encode.Model;
import squats.util.Ranges;

@Command(
    name = "evaluate",
    description = "Measure a design's error rate on random frames, on all cores.",
    footer = "  squats evaluate design.toml --frames 1000000 --source burst --json")
final class EvaluateCommand extends DesignCommand {
  @Option(
      names = "--frames",
      paramLabel = "N",
      description = "How many frames (default ${DEFAULT-VALUE}).")
  long frames = 100_000;

  @Option(
      names = "--source",
      paramLabel = "NAME",
      description = "gaussian (the paper's; the default), uniform or burst.")
  Source source = Source.GAUSSIAN;

  @Option(
      names = "--events",
      paramLabel = "N",
      description =
          "The true number of events in a frame; it may be above k (default: k in each group).")
  @Nullable Integer events;

  @Option(
      names = "--events-per-group",
      paramLabel = "N",
      description = "The same for each group of samples and of levels, as k counts.")
  @Nullable Integer eventsPerGroup;

  @Mixin ChannelOptions channel;
  @Mixin DecoderOptions decoder;

  @Option(
      names = "--json",
      description = "Print JSON. Its counts and sums add up over runs with different seeds.")
  boolean json;

  @Override
  public Integer call() {
    Model model = model();
    Design design = model.design();

    return show(
        new Evaluation(
                model, decoder.decoding(design), source, load(design), channel.or(design.noise()))
            .run(
                Ranges.within("--frames", frames, 1, Long.MAX_VALUE),
                decoder.threads(),
                progress()),
        json);
  }

  private Load load(Design design) {
    if (events != null && eventsPerGroup != null) {
      throw new InputException("--events-per-group", "does not go with --events; give one");
    }
    if (events != null) {
      return Load.ofFrame(events).checked(design, "--events");
    }
    return eventsPerGroup == null
        ? Load.designed(design)
        : Load.ofEachGroup(eventsPerGroup).checked(design, "--events-per-group");
  }
}
