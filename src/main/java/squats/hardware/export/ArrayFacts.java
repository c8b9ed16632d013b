package squats.hardware.export;

import java.util.IntSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.Map;
import squats.hardware.rtl.ArrayCore;
import squats.model.array.ArrayModel;
import squats.util.Names;

/** An array in a few labelled lines, for its datasheet and its report. */
public final class ArrayFacts {
  private ArrayFacts() {}

  public static Map<String, String> of(ArrayCore core, ArrayModel.Fans fans) {
    ArrayModel model = core.model();
    int masked = core.design().masked().size();
    int guaranteed = model.map().guaranteed();
    Map<String, String> facts = new LinkedHashMap<>();
    facts.put(
        "array",
        core.design().size() + (masked > 0 ? Names.format(", %,d of them masked", masked) : ""));
    facts.put(
        "wiring",
        Names.format(
            "%s, %,d wire(s): %s", core.design().kind(), model.wires(), model.map().description()));
    facts.put(
        "error rate",
        guaranteed == 0
            ? "no hit is sure to be certain; squats evaluate measures how many are"
            : Names.format(
                "in a clock with up to %,d hit(s), every hit is certain; with more, some may only be listed as possible",
                guaranteed));
    facts.put("fan-out", range(fans.out()) + " wires for each channel");
    facts.put("fan-in", range(fans.inSummary()) + " channels on each wire");
    facts.put(
        "output",
        Names.format(
            "each busy clock leaves in %d beat(s) of %d bits, the first after %d clock(s); %,d such clock(s) can wait, and further ones are lost and marked",
            core.output().beats(),
            core.beatBits(),
            core.latency(),
            Math.max(1, core.options().fifoDepth())));
    facts.put("fingerprint", model.fingerprint());
    return facts;
  }

  private static String range(IntSummaryStatistics counts) {
    return counts.getMin() == counts.getMax()
        ? Names.format("%,d", counts.getMax())
        : Names.format("%,d to %,d", counts.getMin(), counts.getMax());
  }
}
