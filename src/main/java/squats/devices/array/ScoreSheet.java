package squats.devices.array;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import squats.model.array.ArrayModel;
import squats.util.Json;
import squats.util.Names;

/** A wiring's score beside that of the usual wiring, as lines and as JSON. */
record ScoreSheet(ArrayModel model, HitScore score, Optional<WiringScore> baseline) {
  Map<String, String> lines() {
    Map<String, String> lines = new LinkedHashMap<>();
    lines.put(
        "wires",
        Names.format(
            "%,d for %s: %s", model.wires(), model.design().size(), model.map().description()));
    lines.put(
        "certain",
        Names.format(
            "%,d of %,d hits (%s), %,d false",
            score.certain(),
            score.hits(),
            HitScore.percent(score.certainShare()),
            score.falseHits()));
    lines.put(
        "the rest",
        Names.format(
            "%,d listed as possible, beside %,d channels that were not hit; %,d in clocks that were given up or inconsistent; %,d missed",
            score.possible(), score.ghosts(), score.givenUp(), score.missed()));
    lines.put("statuses", score.statuses().toString());
    baseline.ifPresent(
        usual ->
            lines.put(
                "instead",
                Names.format(
                    "rows and columns take %,d wire(s), and make %s certain on perfect wires",
                    usual.model().wires(), usual.percent())));
    return lines;
  }

  Json json() {
    return new Json()
        .put("fingerprint", model.fingerprint())
        .put("channels", model.channels())
        .put("wires", model.wires())
        .put("frames", score.statuses().frames())
        .put("statuses", score.statuses().byName())
        .put("hits", score.hits())
        .put("certain_hits", score.certain())
        .put("certain_share", score.certainShare())
        .put("false_hits", score.falseHits())
        .put("possible_hits", score.possible())
        .put("possible_not_hit", score.ghosts())
        .put("given_up_hits", score.givenUp())
        .put("missed_hits", score.missed())
        .put("rows_columns", baseline.map(ScoreSheet::json));
  }

  static Json json(WiringScore tried) {
    return new Json()
        .put("kind", tried.model().design().kind())
        .put("wiring", tried.model().map().description())
        .put("wires", tried.model().wires())
        .put("events", tried.model().guaranteed())
        .put("certain_share", tried.certainShare())
        .put("whole_recording", tried.whole());
  }
}
