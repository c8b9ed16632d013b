package squats.devices.array;

import java.util.IntSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.Map;
import squats.model.array.ArrayModel;
import squats.model.array.Readout;
import squats.util.Names;

/** An array in a few labelled lines, for its datasheet, its cost and its report. */
final class ArrayFacts {
  private ArrayFacts() {}

  static Map<String, String> of(ArrayHardware core) {
    ArrayModel model = core.model();
    Readout readout = model.readout();
    ArrayModel.Fans fans = model.fans();
    int masked = model.design().masked().size();
    Map<String, String> facts = new LinkedHashMap<>();
    facts.put(
        "array",
        model.design().size() + (masked > 0 ? Names.format(", %,d of them masked", masked) : ""));
    facts.put(
        "wiring",
        Names.format(
            "%s, %,d wire(s): %s",
            model.design().kind(), model.wires(), model.map().description()));
    facts.put("error rate", promise(model));
    if (readout.distrusts() || readout.skew() > 0) {
      facts.put(
          "allows for",
          Names.format(
              "%,d ignored wire(s), %d more that may be wrong, and a skew of %d clock(s)",
              core.ignoredCount(), readout.faults(), readout.skew()));
    }
    facts.put("fan-out", range(fans.out()) + " wires for each channel");
    facts.put("fan-in", range(fans.inSummary()) + " channels on each wire");
    facts.put(
        "output",
        Names.format(
            "each %s leaves in %d beat(s) of %d bits, the first after %d clock(s); %,d such clock(s) can wait, and further ones are lost and marked",
            readout.held() ? "clock with a change" : "busy clock",
            core.output().beats(),
            core.output().beatBits(),
            core.latency(),
            Math.max(1, core.options().fifoDepth())));
    facts.put("fingerprint", model.fingerprint());
    return facts;
  }

  /** Which hits are sure to be certain. */
  static String promise(ArrayModel model) {
    int guaranteed = model.guaranteed();
    Readout readout = model.readout();
    if (model.xor()) {
      double rate = model.map().parities().orElseThrow().falseRate();
      return Names.format(
              "with up to %,d %s(s) in a clock, each is certain; more ",
              guaranteed, readout.held() ? "change" : "hit")
          + (rate == 0
              ? "never pass for others"
              : Names.format(
                  "pass for others with a chance of at most %.1e, if they fall at random", rate));
    }
    return guaranteed == 0
        ? "no hit is sure to be certain; squats evaluate measures how many are"
        : Names.format(
            "with up to %,d hit(s) %s, every hit is certain; with more, some may only be listed as possible",
            guaranteed,
            readout.skew() > 0
                ? "whose wires are near each other in time"
                : readout.held() ? "high at once" : "in a clock");
  }

  private static String range(IntSummaryStatistics counts) {
    return counts.getMin() == counts.getMax()
        ? Names.format("%,d", counts.getMax())
        : Names.format("%,d to %,d", counts.getMin(), counts.getMax());
  }
}
