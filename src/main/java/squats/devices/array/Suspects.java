package squats.devices.array;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import squats.model.array.ArrayModel;
import squats.model.array.WireHealth;
import squats.util.Json;
import squats.util.Names;

/** The wires and channels that looked stuck, for people and for programs. */
final class Suspects {
  private static final int MOST_NAMED = 20;

  private final ArrayModel model;
  private final List<WireHealth.Suspect> all = new ArrayList<>();

  Suspects(ArrayModel model) {
    this.model = model;
  }

  /** Returns its warning, unless there have been too many. */
  Optional<String> add(WireHealth.Suspect suspect) {
    all.add(suspect);
    return all.size() <= MOST_NAMED ? Optional.of(warning(suspect)) : Optional.empty();
  }

  boolean none() {
    return all.isEmpty();
  }

  List<String> warnings() {
    return Stream.concat(
            all.stream().limit(MOST_NAMED).map(this::warning),
            Stream.of(all.size() - MOST_NAMED)
                .filter(more -> more > 0)
                .map(more -> Names.format("%,d more wire(s) or channel(s) look stuck", more)))
        .toList();
  }

  List<Json> json() {
    return all.stream()
        .map(
            suspect ->
                new Json()
                    .put("trouble", Names.of(suspect.trouble()))
                    .put("number", suspect.number())
                    .put("clock", suspect.clock()))
        .toList();
  }

  private String warning(WireHealth.Suspect suspect) {
    int number = suspect.number();
    if (suspect.trouble() == WireHealth.Trouble.STUCK_CHANNEL) {
      return Names.format(
          "channel %s looks stuck high, by clock %d; unless it is a trigger, give --stuck-channels %d, or set array.stuck_channels",
          model.design().size().describe(number), suspect.clock(), number);
    }
    List<String> names = model.map().wireNames();
    return Names.format(
        "wire %d%s looks %s, by clock %d; give --bad-wires %d, or set array.bad_wires",
        number,
        names.isEmpty() ? "" : " (" + Names.quote(names.get(number)) + ")",
        suspect.trouble() == WireHealth.Trouble.STUCK_WIRE ? "stuck high" : "open, or stuck low",
        suspect.clock(),
        number);
  }
}
