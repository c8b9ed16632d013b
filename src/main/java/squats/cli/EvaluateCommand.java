package squats.cli;

import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import squats.analysis.array.HitSource;
import squats.analysis.trials.Load;
import squats.analysis.trials.Source;
import squats.error.InputException;
import squats.job.Evaluation;
import squats.job.array.ArrayEvaluation;
import squats.model.array.ArrayModel;
import squats.model.design.Design;
import squats.model.encode.Model;
import squats.util.Ranges;

@Command(
    name = "evaluate",
    description = "Measure how often a design decodes wrongly, on random frames.",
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
      description =
          "What the frames hold: gaussian (default; scattered events, sized as in the paper), uniform (scattered, of any size) or burst (next to each other). For an array: uniform (default) or clustered.")
  @Nullable String source;

  @Option(
      names = "--cluster-size",
      paramLabel = "N",
      description = "With --source clustered: the most hits in a patch (default ${DEFAULT-VALUE}).")
  int clusterSize = 4;

  @Option(
      names = "--events",
      paramLabel = "N",
      description =
          "How many events each frame gets. Default: as many as the design is made for. More are allowed, to try an overload.")
  @Nullable Integer events;

  @Option(
      names = "--events-per-group",
      paramLabel = "N",
      description = "The same for each group, if the design has frame.groups or adc.groups.")
  @Nullable Integer eventsPerGroup;

  @Mixin ComparatorOptions comparators;
  @Mixin ChannelOptions channel;
  @Mixin DecoderOptions decoder;

  @Option(
      names = "--json",
      description = "Print JSON. Its counts and sums add up over runs with different seeds.")
  boolean json;

  @Override
  int call(Model model) {
    Design design = model.design();

    return show(
        new Evaluation(
                model,
                decoder.decoding(design),
                source == null ? Source.GAUSSIAN : Ranges.choice("--source", Source.class, source),
                load(design),
                channel.of(design),
                comparators.of(design, decoder.seed))
            .run(
                Ranges.within("--frames", frames, 1, Long.MAX_VALUE),
                decoder.threads(),
                progress()),
        json);
  }

  @Override
  int call(ArrayModel model) {
    refuse("does not apply to an array, which has no groups; give --events", "--events-per-group");
    HitSource hits =
        source == null ? HitSource.UNIFORM : Ranges.choice("--source", HitSource.class, source);
    if (hits != HitSource.CLUSTERED) {
      refuse("goes with --source clustered", "--cluster-size");
    }
    int live = model.channels() - model.design().masked().size();
    return show(
        new ArrayEvaluation(
                model,
                hits,
                events == null
                    ? Math.min(live, model.design().events())
                    : (int) Ranges.within("--events", events, 0, live),
                (int) Ranges.within("--cluster-size", clusterSize, 1, Integer.MAX_VALUE),
                decoder.seed)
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
