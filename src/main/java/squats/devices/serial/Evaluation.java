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
import squats.analysis.trials.TrialCounts;
import squats.model.adc.Comparators;
import squats.model.decode.Decoding;
import squats.model.design.Noise;
import squats.model.encode.Model;
import squats.model.link.LinkErrors;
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
    TrialCounts counts =
        new MonteCarlo(model, decoding, source, load, channel)
            .through(comparators)
            .run(
                frames,
                threads,
                soFar -> {
                  progress.update("evaluating", soFar.frames(), frames);
                  return true;
                });
    return new Outcome(true, text(counts), json(counts));
  }

  private Json json(TrialCounts counts) {

    Json json =
        new Json()
            .put("fingerprint", model.fingerprint())
            .put("source", Names.of(source))
            .put("true_events", load.total(model.design()))
            .put("events", counts.errors().events())
            .put("decoder", decoding.decoder().name())
            .put("seed", decoding.seed())
            .put("zero_to_one", channel.zeroToOne())
            .put("one_to_zero", channel.oneToZero())
            .put("frames", counts.frames())
            .put("registers", counts.registers())
            .put("flipped_bits", counts.flips())
            .put("mended_bits", counts.corrections().bits())
            .put("statuses", counts.statuses().byName())
            .put("wrong_frames", counts.wrong())
            .put("wrong_rate", (double) counts.wrong() / (double) counts.frames())
            .put("wrong_rate_95", List.of(counts.wrongRate().low(), counts.wrongRate().high()))
            .put("silently_wrong_frames", counts.silentlyWrong())
            .put("silently_wrong_rate", (double) counts.silentlyWrong() / (double) counts.frames())
            .put("silently_wrong_rate_95", List.of(silent(counts).low(), silent(counts).high()))
            .putAll(counts.errors().json())
            .put("total_squared_error", counts.errors().totalSquaredError())
            .put("in_range_squared_error", counts.errors().inRangeSquaredError())
            .put("decode_seconds", (double) counts.decodeNanos() / 1e9);
    converter(counts).ifPresent(figures -> json.put("converter", figures.json()));
    return json;
  }

  private Optional<ConverterFigures> converter(TrialCounts counts) {
    return Optional.of(comparators)
        .filter(Comparators::flawed)
        .map(
            flawed ->
                new ConverterFigures(
                    flawed, Linearity.of(model.design(), flawed), counts.misreadings()));
  }

  private static Interval silent(TrialCounts counts) {
    return Interval.ofRate(counts.silentlyWrong(), counts.frames());
  }

  private String text(TrialCounts counts) {
    Map<String, String> lines = new LinkedHashMap<>();
    lines.put(
        "frames",
        Names.format(
            "%,d, each with %d %s event(s); seed %d",
            counts.frames(), load.total(model.design()), Names.of(source), decoding.seed()));
    converter(counts).ifPresent(figures -> lines.putAll(figures.lines()));
    double meanEvents = (double) counts.misreadings().events() / (double) counts.frames();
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
            counts.silentlyWrong(), silent(counts).low(), silent(counts).high()));
    if (channel.any()) {
      lines.put("link", new LinkErrors(channel, counts.flips(), counts.corrections()).sentence());
    }
    lines.put("statuses", counts.statuses().toString());
    lines.put(
        "wrong",
        Names.format(
            "%,d frame(s) with any status; the rate is %.2g to %.2g with 95%% confidence",
            counts.wrong(), counts.wrongRate().low(), counts.wrongRate().high()));
    lines.put(
        "error",
        Names.format(
            "RMS %s at the events, in the signal's units; over all samples, MSE %.4g in total and %.4g in range",
            Names.about(counts.errors().eventRms(), 3),
            counts.errors().totalMse(),
            counts.errors().inRangeMse()));
    lines.put(
        "decoding",
        Names.format(
            "%.3g microseconds a register with %s",
            (double) counts.decodeNanos() / 1e3 / (double) counts.registers(),
            decoding.decoder().name()));
    return Table.labelled(lines);
  }
}
