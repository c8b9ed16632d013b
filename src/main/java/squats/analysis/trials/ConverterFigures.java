package squats.analysis.trials;

import java.util.LinkedHashMap;
import java.util.Map;
import squats.model.adc.Comparators;
import squats.util.Json;
import squats.util.Names;

/** What flawed comparators did in a run or an evaluation. */
public record ConverterFigures(
    Comparators comparators, Linearity linearity, ConverterErrors misreadings) {
  /** Labelled lines for a summary. */
  public Map<String, String> lines() {
    Map<String, String> lines = new LinkedHashMap<>();
    lines.put("converter", linearity.sentence());
    lines.put(
        "misread",
        Names.format(
            "of the %,d samples that ideal comparators put past the threshold, %,d were missed and %,d got another code; %,d more are false",
            misreadings.events(),
            misreadings.missed(),
            misreadings.shifted(),
            misreadings.falseEvents()));
    lines.put(
        "at rest",
        linearity.falseChance() < 1e-15
            ? "a sample at the baseline is a false event with a chance below 1e-15"
            : Names.format(
                "a sample at the baseline is a false event with the chance %.2g",
                linearity.falseChance()));
    return lines;
  }

  public Json json() {
    return new Json()
        .put("offset", comparators.offset())
        .put("noise", comparators.noise())
        .put("dnl", linearity.dnl())
        .put("inl", linearity.inl())
        .put("missing_codes", linearity.missingCodes())
        .put("effective_bits", linearity.effectiveBits())
        .put("false_chance_at_rest", linearity.falseChance())
        .put("ideal_events", misreadings.events())
        .put("missed_events", misreadings.missed())
        .put("false_events", misreadings.falseEvents())
        .put("shifted_events", misreadings.shifted());
  }
}
