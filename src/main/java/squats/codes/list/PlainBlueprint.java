package squats.codes.list;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import squats.model.design.Design;
import squats.model.design.Measures;
import squats.model.family.Blueprint;
import squats.model.stage.Bill;
import squats.util.Names;

/** A plain list as logic: the framer, and a shift register of entries. */
public record PlainBlueprint(Design design, Entries entries) implements Blueprint {
  @Override
  public boolean hasCDecoder() {
    return true;
  }

  @Override
  public Map<String, String> facts() {
    Measures measures = design.measures();
    List<String> fields =
        new ArrayList<>(List.of("code " + design.adc().codeBits(), "index " + entries.indexBits()));
    if (measures.areaBits() > 0) {
      fields.add("area " + measures.areaBits());
    }
    if (measures.widthBits() > 0) {
      fields.add("width " + measures.widthBits());
    }
    if (measures.flagBits() > 0) {
      fields.add("flags " + measures.flagBits() + " (saturated, piled-up, truncated)");
    }
    return Map.of(
        "Entry",
        Names.format(
            "%d bits, from the lowest: %s. The latest event is the lowest entry, and an unused one has the baseline's code and else only ones",
            entries.entryBits(), String.join(", ", fields)));
  }

  /** The flip-flops' own enable and set do the register's work. */
  @Override
  public int count(Bill bill, int sensor) {
    int bits = design.registerBits();
    bill.of("writer")
        .fixed("control", 5)
        .logic("entry", entries.entryBits() / 4.0)
        .logic("list", (bits - entries.entryBits()) / 10.0)
        .state(4L + entries.measureBits())
        .stored((long) bits + entries.entryBits());
    return bits;
  }
}
