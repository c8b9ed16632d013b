package squats.devices.serial.report;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SortedMap;
import squats.analysis.trials.BitCounts;
import squats.analysis.trials.ConverterFigures;
import squats.analysis.trials.Errors;
import squats.analysis.trials.PulseCounts;
import squats.analysis.trials.Rails;
import squats.hardware.cosim.Verdict;
import squats.model.decode.StatusCounts;
import squats.model.design.Design;
import squats.model.link.LinkErrors;
import squats.model.link.Outages;
import squats.util.Json;
import squats.util.Names;

/**
 * The figures of a whole run.
 *
 * @param rate the recording's samples a second, if it states them
 */
public record RunSummary(
    Design design,
    OptionalDouble rate,
    Verdict verdict,
    StatusCounts statuses,
    long registers,
    Errors errors,
    List<Rails.Rail> rails,
    BitCounts bits,
    SortedMap<Integer, Long> cutOff,
    LinkErrors linkErrors,
    Optional<PulseCounts> pulses,
    PulseSpectrum spectrum,
    Optional<ConverterFigures> converter) {

  /** Whether exactly the input's events came back. */
  public boolean exact() {
    return errors.missed() == 0 && errors.falseEvents() == 0;
  }

  /** Labelled lines for people. */
  public Map<String, String> lines() {
    double samples = (double) errors.samples();
    Map<String, String> lines = new LinkedHashMap<>();
    lines.put(
        "samples",
        Names.format(
                "%,d in %,d frame(s)%s; %,d clipped",
                errors.samples(), statuses.frames(), duration(), errors.clipped())
            + (rails.isEmpty()
                ? ""
                : " by this converter, but in the recording " + Rails.describe(rails)));
    converter.ifPresent(figures -> lines.putAll(figures.lines()));
    Outages.cutOffSentence(cutOff).ifPresent(sentence -> lines.put("network", sentence));
    if (linkErrors.noise().any()) {
      lines.put("channel", linkErrors.sentence());
    }
    lines.put(
        "events",
        Names.format(
            "%,d of %,d recovered, %,d missed, %,d false",
            errors.recovered(), errors.events(), errors.missed(), errors.falseEvents()));
    pulses.ifPresent(counts -> lines.put("pulses", counts.sentence(design.pulses())));
    spectrum.shares().ifPresent(shares -> lines.put("flags", shares));
    lines.put("statuses", statuses.toString());
    lines.put(
        "bits",
        Names.format(
            "%,d in %,d register(s), or %.3g a sample; raw samples take %.3g, and an event list with the same frames %.3g",
            bits.registers(),
            registers,
            (double) bits.registers() / samples,
            (double) bits.raw() / samples,
            (double) bits.eventList() / samples));
    lines.put(
        "error",
        Names.format(
            "RMS %s at the events%s, in the signal's units; %s has an RMS of %s",
            Names.about(errors.eventRms(), 3),
            design.pulses().tracking() > 0 ? ", with the drift that tracking removes" : "",
            leftOut(),
            Names.about(errors.quietRms(), 3)));
    return lines;
  }

  public Json json() {
    Json json =
        errors
            .json()
            .put("saturated_samples", rails.stream().mapToLong(Rails.Rail::samples).sum())
            .put("frames", statuses.frames())
            .put("registers", registers)
            .put("statuses", statuses.byName())
            .put("flipped_bits", linkErrors.flips())
            .put("mended_bits", linkErrors.corrections().bits())
            .put("sensors_without_path", List.copyOf(cutOff.keySet()))
            .put(
                "bits",
                new Json()
                    .put("registers", bits.registers())
                    .put("raw", bits.raw())
                    .put("event_list", bits.eventList()));
    pulses.ifPresent(
        counts ->
            json.put(
                "pulses",
                spectrum.addTo(
                    new Json()
                        .put("in_recording", counts.pulses())
                        .put("found", counts.found())
                        .put("missed", counts.missed())
                        .put("extra", counts.extra()))));
    converter.ifPresent(figures -> json.put("converter", figures.json()));
    return json;
  }

  /** How long the recording lasts, to follow its count of samples; empty if that is not known. */
  String duration() {
    long instants = errors.samples() / design.columns();
    return rate.isEmpty() ? "" : ", over " + Names.seconds((double) instants / rate.getAsDouble());
  }

  /** What the samples that are no events hold. */
  String leftOut() {
    return design.pulses().any()
        ? "what the pulse stages leave out"
        : "the noise below the threshold";
  }
}
