package squats.hardware.cost;

import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import java.util.List;
import java.util.regex.Pattern;
import squats.error.ToolException;
import squats.hardware.tools.Tool;
import squats.util.Names;

/** Reads the reports of Yosys's {@code stat} on a flat design. */
final class YosysReport {
  /** Later versions leave one of these for each module that was flattened. It is no hardware. */
  private static final String SCOPE = "$scopeinfo";

  /** A table of cells, wherever in the JSON a version puts it. */
  private static final Pattern CELLS = Pattern.compile("\"num_cells_by_type\"\\s*:\\s*(\\{[^}]*})");

  private static final Pattern AREA =
      Pattern.compile("(?m)Chip area for (?:top )?module '.*': (\\d+(?:\\.\\d+)?)\\s*$");
  private static final Pattern NO_AREA = Pattern.compile("Area for cell type (\\S+) is unknown");

  private YosysReport() {}

  /** What the cells of {@code stat -json} count as. One that the target lacks is an error. */
  static Resources cells(String report, Target target) {
    // The module and the whole design may each have a table; they agree if the design is flat.
    List<Resources> tables =
        CELLS
            .matcher(report)
            .results()
            .map(table -> sum(table.group(1), target))
            .distinct()
            .toList();
    // An ASIC's gates are priced later, so a module of gates alone counts as nothing here.
    boolean gates = target == Target.ASIC && report.contains("\"$_");
    if (tables.size() != 1 || (tables.get(0).equals(Resources.NONE) && !gates)) {
      throw Tool.YOSYS.notUnderstood("the cell counts", report);
    }
    return tables.get(0);
  }

  /** The area in {@code stat -liberty}, which must take in every cell. */
  static double area(String report) {
    List<String> leftOut =
        NO_AREA
            .matcher(report)
            .results()
            .map(cell -> cell.group(1).replace("\\", ""))
            .filter(cell -> !cell.equals(SCOPE))
            .toList();
    if (!leftOut.isEmpty()) {
      throw new ToolException(
          "yosys knows no area for "
              + String.join(", ", leftOut)
              + "; the Liberty file must have these cells, each with its area");
    }
    List<Double> areas =
        AREA.matcher(report)
            .results()
            .map(area -> Double.valueOf(area.group(1)))
            .distinct()
            .toList();
    if (areas.size() != 1 || areas.get(0) <= 0) {
      throw Tool.YOSYS.notUnderstood("the area", report);
    }
    return areas.get(0);
  }

  private static Resources sum(String table, Target target) {
    try {
      return JsonParser.parseString(table).getAsJsonObject().entrySet().stream()
          .filter(cell -> !cell.getKey().equals(SCOPE))
          .map(
              cell ->
                  weight(cell.getKey(), target).times(Long.parseLong(cell.getValue().toString())))
          .reduce(Resources.NONE, Resources::plus);
    } catch (JsonParseException | NumberFormatException e) {
      throw Tool.YOSYS.notUnderstood("the cell counts", table);
    }
  }

  private static Resources weight(String cell, Target target) {
    return target
        .weight(cell)
        .orElseThrow(
            () ->
                new ToolException(
                    "yosys used the cell "
                        + cell
                        + ", and squats does not know what that costs on "
                        + Names.of(target)));
  }
}
