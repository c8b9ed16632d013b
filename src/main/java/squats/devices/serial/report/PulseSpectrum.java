package squats.devices.serial.report;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import squats.devices.base.Bar;
import squats.model.decode.Decoded;
import squats.model.design.Measures;
import squats.util.Json;
import squats.util.Names;

/** The measures of all decoded pulses: how many have each area, and each flag. */
public final class PulseSpectrum {
  private static final int MOST_BARS = 24;

  private final Measures measures;
  private final NavigableMap<Long, Long> areas = new TreeMap<>();
  private final Map<Measures.Flag, Long> flagged = new EnumMap<>(Measures.Flag.class);
  private long pulses;

  PulseSpectrum(Measures measures) {
    this.measures = measures;
  }

  void add(Decoded frame) {
    for (long fields : frame.measures()) {
      pulses++;
      if (measures.areaBits() > 0) {
        areas.merge(measures.area(fields), 1L, Long::sum);
      }
      for (Measures.Flag flag : flags()) {
        flagged.merge(flag, measures.has(fields, flag) ? 1L : 0L, Long::sum);
      }
    }
  }

  /** The pulses by their area, in codes. */
  List<Bar> areas() {
    return ReportFigures.histogram(areas, MOST_BARS, area -> Names.format("%,d", area));
  }

  /** The share of the pulses with each flag; empty if there are no flags. */
  Optional<String> shares() {
    return Optional.of(
            flagged.entrySet().stream()
                .map(
                    flag ->
                        Names.format(
                            "%,d %s (%.1f%%)",
                            flag.getValue(),
                            Names.of(flag.getKey()),
                            100.0 * flag.getValue() / (double) pulses))
                .collect(Collectors.joining(", ")))
        .filter(text -> !text.isEmpty());
  }

  Json addTo(Json json) {
    flags()
        .forEach(
            flag -> json.put(Names.of(flag).replace('-', '_'), flagged.getOrDefault(flag, 0L)));
    return json;
  }

  private List<Measures.Flag> flags() {
    return measures.flagBits() == 0 ? List.of() : List.of(Measures.Flag.values());
  }
}
