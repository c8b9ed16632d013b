package squats.cli;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import squats.base.Names;
import squats.design.Design;
import squats.design.Noise;
import squats.encoder.Model;
import squats.study.MonteCarlo;
import squats.study.Source;
import squats.study.Tally;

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
      description = "The true number of events in a frame (default: the design's k).")
  @Nullable Long events;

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
    long most = Math.min(1 << 20, (long) design.network().sensors() * design.frame().samples());
    int count =
        (int) within("--events", events == null ? design.frame().events() : events, 0, most);
    Tally tally =
        new MonteCarlo(model, decoder.decoding(), source, count, channel.or(design.noise()))
            .run(
                within("--frames", frames, 1, Long.MAX_VALUE),
                decoder.threads(),
                soFar -> {
                  terminal().update("evaluating", soFar.frames(), frames);
                  return true;
                });
    if (json) {
      terminal().json(json(model, count, tally));
    } else {
      terminal().result(text(count, tally));
    }
    return Main.DONE;
  }

  private Json json(Model model, int count, Tally tally) {
    Noise noise = channel.or(model.design().noise());
    return new Json()
        .put("fingerprint", model.fingerprint())
        .put("source", Names.of(source))
        .put("true_events", count)
        .put("decoder", Names.of(decoder.method))
        .put("seed", decoder.seed)
        .put("zero_to_one", noise.zeroToOne())
        .put("one_to_zero", noise.oneToZero())
        .put("frames", tally.frames())
        .put("registers", tally.registers())
        .put("statuses", tally.statuses().byName())
        .put("wrong_frames", tally.wrong())
        .put("wrong_rate", (double) tally.wrong() / (double) tally.frames())
        .put("wrong_rate_95", List.of(tally.wrongRate().low(), tally.wrongRate().high()))
        .put(tally.errors())
        .put("total_squared_error", tally.errors().totalSquaredError())
        .put("in_range_squared_error", tally.errors().inRangeSquaredError())
        .put("decode_seconds", (double) tally.decodeNanos() / 1e9);
  }

  private String text(int count, Tally tally) {
    Map<String, String> lines = new LinkedHashMap<>();
    lines.put(
        "frames",
        Names.format(
            "%,d, each with %d %s event(s); seed %d",
            tally.frames(), count, Names.of(source), decoder.seed));
    lines.put("statuses", tally.statuses().toString());
    lines.put(
        "wrong",
        Names.format(
            "%,d frames; the rate is %.2g to %.2g with 95%% confidence",
            tally.wrong(), tally.wrongRate().low(), tally.wrongRate().high()));
    lines.put(
        "error",
        Names.format(
            "MSE %.4g in total, %.4g in range",
            tally.errors().totalMse(), tally.errors().inRangeMse()));
    lines.put(
        "decoding",
        Names.format(
            "%.3g microseconds a register with %s",
            (double) tally.decodeNanos() / 1e3 / (double) tally.registers(),
            Names.of(decoder.method)));
    return Terminal.labelled(lines);
  }
}
