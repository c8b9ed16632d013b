package squats.codes.list;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import squats.model.design.Design;
import squats.model.design.Measures;
import squats.model.family.Blueprint;
import squats.model.family.Inventory;
import squats.model.stage.Feature;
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
  public Inventory inventory() {
    return new Inventory(
        Map.of(Feature.STORAGE_BIT, (double) design.registerBits()),
        (long) entries.entryBits() + entries.measureBits(),
        design.registerBits(),
        0.5);
  }
}
