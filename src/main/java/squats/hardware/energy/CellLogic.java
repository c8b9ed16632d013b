package squats.hardware.energy;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import squats.error.ToolException;
import squats.util.Names;

/**
 * What a cell computes. A flip-flop has the variable {@link #STATE}, and its resets act at a
 * clock's edge.
 *
 * @param signals its outputs and inner variables, from its pins and each other
 * @param next for a flip-flop, its state after an edge
 * @param clocked for one with an enable, whether an edge can change it
 */
record CellLogic(Map<String, Formula> signals, Optional<Formula> next, Optional<Formula> clocked) {
  static final String STATE = "squats_state";

  private static final Pattern FLIP_FLOP =
      Pattern.compile("\\$_S?DFF(C?)(E?)_P(?:([PN])([01]))?([PN]?)_");

  private static final Map<String, String> GATES =
      Map.ofEntries(
          Map.entry("BUF", "A"),
          Map.entry("NOT", "!A"),
          Map.entry("AND", "A B"),
          Map.entry("NAND", "!(A B)"),
          Map.entry("OR", "A+B"),
          Map.entry("NOR", "!(A+B)"),
          Map.entry("XOR", "A^B"),
          Map.entry("XNOR", "!(A^B)"),
          Map.entry("ANDNOT", "A !B"),
          Map.entry("ORNOT", "A+!B"),
          Map.entry("MUX", "S B+!S A"),
          Map.entry("NMUX", "!(S B+!S A)"));

  /** One of Yosys's own cells, as they are before the library's replace them. */
  static CellLogic ofYosys(String type) {
    Matcher parts = FLIP_FLOP.matcher(type);
    if (!parts.matches()) {
      String gate = GATES.get(StringUtils.strip(type, "$_"));
      if (gate == null) {
        throw new ToolException("yosys used the cell " + type + ", which squats cannot simulate");
      }
      return new CellLogic(Map.of("Y", Formula.of(gate)), Optional.empty(), Optional.empty());
    }
    String reset = parts.group(3) == null ? "0" : parts.group(3).equals("P") ? "R" : "!R";
    String enable = parts.group(2).isEmpty() ? "1" : parts.group(5).equals("P") ? "E" : "!E";
    // With a C in its name, the reset needs the enable too.
    String clocked =
        parts.group(1).isEmpty() ? "(" + enable + "+" + reset + ")" : "(" + enable + ")";
    String loaded = "1".equals(parts.group(4)) ? "(D+" + reset + ")" : "D !(" + reset + ")";
    return new CellLogic(
        Map.of("Q", Formula.of(STATE)),
        Optional.of(Formula.of(clocked + " " + loaded + "+!" + clocked + " " + STATE)),
        Optional.of(Formula.of(clocked)).filter(any -> !parts.group(2).isEmpty()));
  }

  static CellLogic of(LibertyGroup cell) {
    Map<String, Formula> signals = new LinkedHashMap<>();
    Optional<LibertyGroup> flipFlop = cell.all("ff").findFirst();
    flipFlop.ifPresent(
        ff -> {
          signals.put(ff.name(), Formula.of(STATE));
          ff.names().stream()
              .skip(1)
              .forEach(inverse -> signals.put(inverse, Formula.of("!" + STATE)));
        });
    cell.all("pin")
        .forEach(
            pin ->
                pin.text("function")
                    .ifPresent(function -> signals.put(pin.name(), Formula.of(function))));
    return new CellLogic(
        signals,
        flipFlop.map(
            ff ->
                Formula.of(
                    Names.format(
                        "((%s)+(%s)) !(%s)",
                        ff.text("next_state").orElse(""),
                        ff.text("preset").orElse("0"),
                        ff.text("clear").orElse("0")))),
        Optional.empty());
  }
}
