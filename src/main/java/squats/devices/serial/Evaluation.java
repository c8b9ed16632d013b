package squats.devices.serial;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import squats.analysis.trials.ConverterFigures;
import squats.analysis.trials.Interval;
import squats.analysis.trials.Linearity;
import squats.analysis.trials.Load;
import squats.analysis.trials.MonteCarlo;
import squats.analysis.trials.Source;
import squats.analysis.trials.Tally;
import squats.model.adc.Comparators;
import squats.model.decode.Decoding;
import squats.model.design.Noise;
import squats.model.encode.Model;
import squats.model.link.Transit;
import squats.util.Json;
import squats.util.Names;
import squats.util.Outcome;
import squats.util.Progress;
import squats.util.Table;

/**
 * Measures a design's error rate on random frames.
 *
 * @param load the true number of events
 * @param channel the true noise
 */
record Evaluation(
    Model model,
    Decoding decoding,
    Source source,
    Load load,
    Noise channel,
    Comparators comparators) {

  /** The result is the same on any number of threads. */
  Outcome run(long frames, int threads, Progress progress) {
    Tally tally =
        new MonteCarlo(model, decoding, source, load, channel)
            .through(comparators)
            .run(
                frames,
                threads,
                soFar -> {
                  progress.update("evaluating", soFar.frames(), frames);
                  return true;
                });
    return new Outcome(true, text(tally), json(tally));
  }

  private Json json(Tally tally) {

    Json json =
        new Json()
            .put("fingerprint", model.fingerprint())
            .put("source", Names.of(source))
            .put("true_events", load.total(model.design()))
            .put("events", tally.errors().events())
            .put("decoder", decoding.decoder().name())
            .put("seed", decoding.seed())
            .put("zero_to_one", channel.zeroToOne())
            .put("one_to_zero", channel.oneToZero())
            .put("frames", tally.frames())
            .put("registers", tally.registers())
            .put("flipped_bits", tally.flips())
            .put("mended_bits", tally.repairs().bits())
            .put("statuses", tally.statuses().byName())
            .put("wrong_frames", tally.wrong())
            .put("wrong_rate", (double) tally.wrong() / (double) tally.frames())
            .put("wrong_rate_95", List.of(tally.wrongRate().low(), tally.wrongRate().high()))
            .put("silently_wrong_frames", tally.silentlyWrong())
            .put("silently_wrong_rate", (double) tally.silentlyWrong() / (double) tally.frames())
            .put("silently_wrong_rate_95", List.of(silent(tally).low(), silent(tally).high()))
            .putAll(tally.errors().json())
            .put("total_squared_error", tally.errors().totalSquaredError())
            .put("in_range_squared_error", tally.errors().inRangeSquaredError())
            .put("decode_seconds", (double) tally.decodeNanos() / 1e9);
    converter(tally).ifPresent(figures -> json.put("converter", figures.json()));
    return json;
  }

  private Optional<ConverterFigures> converter(Tally tally) {
    return Optional.of(comparators)
        .filter(Comparators::flawed)
        .map(
            flawed ->
                new ConverterFigures(
                    flawed, Linearity.of(model.design(), flawed), tally.misreadings()));
  }

  private static Interval silent(Tally tally) {
    return Interval.ofRate(tally.silentlyWrong(), tally.frames());
  }

  private String text(Tally tally) {
    Map<String, String> lines = new LinkedHashMap<>();
    lines.put(
        "frames",
        Names.format(
            "%,d, each with %d %s event(s); seed %d",
            tally.frames(), load.total(model.design()), Names.of(source), decoding.seed()));
    converter(tally).ifPresent(figures -> lines.putAll(figures.lines()));
    double meanEvents = (double) tally.misreadings().events() / (double) tally.frames();
    if (meanEvents < load.total(model.design())) {
      lines.put(
          "events",
          Names.format(
              "%.3g a frame on average, as the others were quantized to no event; --source uniform draws only events",
              meanEvents));
    }
    lines.put(
        "silently wrong",
        Names.format(
            "%,d frames are wrong with the status unique or estimate; the rate is %.2g to %.2g with 95%% confidence",
            tally.silentlyWrong(), silent(tally).low(), silent(tally).high()));
    if (channel.any()) {
      lines.put("link", new Transit(channel, tally.flips(), tally.repairs()).sentence());
    }
    lines.put("statuses", tally.statuses().toString());
    lines.put(
        "wrong",
        Names.format(
            "%,d frame(s) with any status; the rate is %.2g to %.2g with 95%% confidence",
            tally.wrong(), tally.wrongRate().low(), tally.wrongRate().high()));
    lines.put(
        "error",
        Names.format(
            "RMS %s at the events, in the signal's units; over all samples, MSE %.4g in total and %.4g in range",
            Names.about(tally.errors().eventRms(), 3),
            tally.errors().totalMse(),
            tally.errors().inRangeMse()));
    lines.put(
        "decoding",
        Names.format(
            "%.3g microseconds a register with %s",
            (double) tally.decodeNanos() / 1e3 / (double) tally.registers(),
            decoding.decoder().name()));
    return Table.labelled(lines);
  }
}
