package squats.job;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import squats.hardware.cosim.Verdict;
import squats.job.report.RunSummary;
import squats.util.Json;
import squats.util.Table;

/**
 * How a {@link Run} ended. The summary and the report are there only if the co-simulation passed.
 */
public record RunOutcome(
    Verdict verdict,
    Optional<RunSummary> summary,
    List<String> warnings,
    List<String> hints,
    Path report)
    implements Outcome {
  @Override
  public boolean passed() {
    return verdict.passed();
  }

  public boolean allUnique() {
    return summary.map(figures -> figures.statuses().allUnique()).orElse(false);
  }

  @Override
  public String text() {
    return summary
        .map(
            figures -> {
              Map<String, String> lines = figures.lines();
              lines.put("report", report.toString());
              return Stream.concat(Stream.of(Table.labelled(lines)), hints.stream())
                  .collect(Collectors.joining("\n"));
            })
        .orElseGet(verdict::sentence);
  }

  @Override
  public Json json() {
    Json json = new Json().put("cosim", JsonParts.of(verdict));
    summary.ifPresent(
        figures ->
            json.putAll(JsonParts.of(figures.errors()))
                .put("frames", figures.statuses().frames())
                .put("registers", figures.registers())
                .put("statuses", figures.statuses().byName())
                .put("flipped_bits", figures.transit().flips())
                .put("mended_bits", figures.transit().repairs().bits())
                .put("sensors_without_path", List.copyOf(figures.cutOff().keySet()))
                .put(
                    "bits",
                    new Json()
                        .put("registers", figures.bits().registers())
                        .put("raw", figures.bits().raw())
                        .put("event_list", figures.bits().eventList())));
    summary
        .flatMap(RunSummary::pulses)
        .ifPresent(
            counts ->
                json.put(
                    "pulses",
                    new Json()
                        .put("in_recording", counts.pulses())
                        .put("found", counts.found())
                        .put("missed", counts.missed())
                        .put("extra", counts.extra())));
    summary
        .flatMap(RunSummary::converter)
        .ifPresent(figures -> json.put("converter", figures.json()));
    return json;
  }
}
