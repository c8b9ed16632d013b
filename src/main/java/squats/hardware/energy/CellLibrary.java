package squats.hardware.energy;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import squats.error.InputException;
import squats.util.Sorted;

/**
 * A Liberty file's cells. Energies are in picojoules, and loads and times in the file's own units.
 */
final class CellLibrary {
  private static final Pattern UNIT = Pattern.compile("([\\d.]+) *([fpnum]?)[WVFwvf]");
  private static final String PREFIXES = "fpnum";
  private static final double PICO = 1e-12;

  private final String name;
  private final LibertyGroup library;
  private final Map<String, LibertyGroup> cells = new HashMap<>();
  private final Map<String, LibertyGroup> templates = new HashMap<>();

  /** The picojoules of a load's unit at a voltage's. */
  private final double energyUnit;

  private final double voltage;

  CellLibrary(String name, String text) {
    this.name = name;
    library = LibertyGroup.parse(name, text);
    library.all("cell").forEach(cell -> cells.put(cell.name(), cell));
    library
        .all("lu_table_template", "power_lut_template")
        .forEach(template -> templates.put(template.name(), template));
    energyUnit = unit("capacitive_load_unit") * Math.pow(unit("voltage_unit"), 2) / PICO;
    voltage = library.number("nom_voltage").orElseThrow(() -> lacks("nom_voltage"));
    if (cells.values().stream()
        .flatMap(cell -> cell.all("pin"))
        .flatMap(pin -> pin.all("internal_power"))
        .findAny()
        .isEmpty()) {
      throw lacks("internal_power");
    }
  }

  LibertyGroup cell(String type) {
    return Optional.ofNullable(cells.get(type)).orElseThrow(() -> lacks("cell " + type));
  }

  /** What a load takes for each switch: half of what charging it draws. */
  double switching(double load) {
    return load * voltage * voltage / 2 * energyUnit;
  }

  /** In watts. */
  double leakage(LibertyGroup cell) {
    return unit("leakage_power_unit")
        * cell.number("cell_leakage_power")
            .orElseGet(
                () ->
                    cell.all("leakage_power")
                        .mapToDouble(state -> state.number("value").orElse(0.0))
                        .average()
                        .orElse(0));
  }

  /** What a group {@code internal_power} gives for a switch: the mean of a rise and a fall. */
  double internal(LibertyGroup power, double load, double slew) {
    return energyUnit
        * power
            .all("rise_power", "fall_power", "power")
            .mapToDouble(
                table -> lookUp(table, load, slew) / (table.kind().equals("power") ? 1 : 2))
            .sum();
  }

  /** How long the output of a group {@code timing} takes to switch. */
  double slew(LibertyGroup timing, double load, double slew) {
    return timing
        .all("rise_transition", "fall_transition")
        .mapToDouble(table -> lookUp(table, load, slew))
        .average()
        .orElse(0);
  }

  /**
   * Linear between a table's points and above them. Below its first point, it has that one's value.
   */
  private double lookUp(LibertyGroup table, double load, double slew) {
    LibertyGroup template = templates.getOrDefault(table.name(), table);
    double[] values = table.numbers("values");
    for (int axis = 1; values.length > 1; axis++) {
      double[] index =
          (table.attributes().containsKey("index_" + axis) ? table : template)
              .numbers("index_" + axis);
      if (index.length == 0 || values.length % index.length != 0) {
        throw lacks("index for one of its tables " + table.kind());
      }
      double at =
          Math.max(
              index[0],
              template.text("variable_" + axis).orElse("").contains("capacitance") ? load : slew);
      int below = Math.max(0, Math.min(index.length - 1, Sorted.atOrBelow(index, at)) - 1);
      int size = values.length / index.length;
      double share =
          index.length == 1 ? 0 : (at - index[below]) / (index[below + 1] - index[below]);
      double[] rows = values;
      values =
          IntStream.range(below * size, (below + 1) * size)
              .mapToDouble(n -> share == 0 ? rows[n] : rows[n] + share * (rows[n + size] - rows[n]))
              .toArray();
    }
    return values.length == 0 ? 0 : values[0];
  }

  /** In watts, volts or farads. */
  private double unit(String attribute) {
    Matcher parts =
        UNIT.matcher(String.join("", library.attributes().getOrDefault(attribute, List.of())));
    if (!parts.matches()) {
      throw lacks(attribute);
    }
    return Double.parseDouble(parts.group(1))
        * (parts.group(2).isEmpty()
            ? 1
            : Math.pow(1e-3, PREFIXES.length() - PREFIXES.indexOf(parts.group(2))));
  }

  private InputException lacks(String what) {
    return new InputException(name, "has no " + what + ", which energy needs");
  }
}
