package squats.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import squats.devices.base.Codec;
import squats.devices.base.Device;
import squats.devices.base.Impairments;
import squats.model.array.BrokenWires;
import squats.model.design.Settings;
import squats.model.link.Outages;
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
  @Mixin WireOptions wires;

  @Option(
      names = "--fail",
      paramLabel = "FAULT",
      description =
          "For an array: break a wire or a channel, as in 7=high, 7=low or channel12=high. May be repeated.")
  List<String> failures = new ArrayList<>();

  @Option(
      names = "--json",
      description = "Print JSON. Its counts and sums add up over runs with different seeds.")
  boolean json;

  @Override
  Settings adjusted(Settings settings) {
    return wires.addTo(settings);
  }

  @Override
  int call(Device device) {
    refuse("does not go with evaluate, whose clocks stand alone; use run --delay", "--skew");
    if (!wires.suit) {
      refuse("is for an array here; run --fail cuts a network's links", "--fail");
    }
    if (events != null) {
      refuse("does not go with --events; give one", "--events-per-group");
    }
    if (source == null || !source.strip().equalsIgnoreCase("clustered")) {
      refuse("goes with --source clustered", "--cluster-size");
    }
    Codec.RandomFrames drawn =
        new Codec.RandomFrames(
            Ranges.within("--frames", frames, 1, Long.MAX_VALUE),
            Optional.ofNullable(source),
            Optional.ofNullable(events),
            Optional.ofNullable(eventsPerGroup),
            (int) Ranges.within("--cluster-size", clusterSize, 1, Integer.MAX_VALUE),
            "--");
    Impairments impairments =
        new Impairments(
            Outages::none,
            design -> comparators.of(design, decoder.seed),
            channel::of,
            model -> BrokenWires.parse(model, failures, 0));
    return show(device.codec().evaluate(drawn, impairments, decoder.choice(), progress()), json);
  }
}
