package squats.bench;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import squats.hardware.cost.Resources;
import squats.hardware.cost.Synthesis;
import squats.hardware.cost.Target;

/**
 * Splits a netlist's logic among the modules that were counted. A flip-flop or a RAM belongs to the
 * innermost of them that it came from, and other cells to those that they feed.
 */
final class CostShares {
  /** Where cells go that came from none of them. */
  static final String REST = "rest";

  private static final Pattern STORAGE =
      Pattern.compile("DFF|_FF$|^FD|RAM|DP16KD|DPW16KD|DPR16X4|SRL");
  private static final Pattern INSTANCE = Pattern.compile("u_(\\w+)\\.");
  private static final Pattern AREA =
      Pattern.compile("cell \\((\\w+)\\).*?area : ([\\d.]+)", Pattern.DOTALL);
  private static final Set<String> LIBRARY_OUTPUTS = Set.of("Y", "Q", "YC", "YS");

  private final List<JsonObject> cells = new ArrayList<>();
  private final Map<Integer, List<Integer>> drivers = new HashMap<>();
  private final List<Set<String>> owners = new ArrayList<>();
  private final Set<String> storing = new HashSet<>();

  /** The files are the unit's, the innermost first. The last module drives the ports. */
  CostShares(JsonObject module, List<String> files, List<String> modules) {
    List<String> names = List.copyOf(module.getAsJsonObject("cells").keySet());
    module
        .getAsJsonObject("cells")
        .asMap()
        .values()
        .forEach(cell -> cells.add(cell.getAsJsonObject()));
    for (int n = 0; n < cells.size(); n++) {
      owners.add(new HashSet<>());
      for (int net : nets(cells.get(n), true)) {
        drivers.computeIfAbsent(net, any -> new ArrayList<>()).add(n);
      }
    }
    Map<Integer, String> named = new HashMap<>();
    for (int n = 0; n < cells.size(); n++) {
      int cell = n;
      instance(names.get(n), modules)
          .filter(any -> stores(cell))
          .ifPresent(owner -> named.put(cell, owner));
    }
    module
        .getAsJsonObject("netnames")
        .asMap()
        .forEach(
            (name, net) ->
                instance(name, modules)
                    .ifPresent(
                        owner ->
                            numbers(net.getAsJsonObject().getAsJsonArray("bits")).stream()
                                .flatMap(bit -> drivers.getOrDefault(bit, List.of()).stream())
                                .filter(this::stores)
                                .forEach(cell -> named.putIfAbsent(cell, owner))));
    for (int n = 0; n < cells.size(); n++) {
      if (stores(n)) {
        String source = source(n);
        String owner =
            files.stream().anyMatch(source::contains)
                ? files.stream()
                    .filter(source::contains)
                    .flatMap(
                        file -> modules.stream().filter(name -> file.endsWith("_" + name + ".v")))
                    .findFirst()
                    .orElse(REST)
                : nearest(n, named);
        storing.add(owner);
        owners.get(n).add(owner);
        claim(nets(cells.get(n), false), owner);
      }
    }
    String last = modules.stream().filter(storing::contains).reduce(REST, (one, other) -> other);
    module
        .getAsJsonObject("ports")
        .asMap()
        .values()
        .forEach(port -> claim(numbers(port.getAsJsonObject().getAsJsonArray("bits")), last));
  }

  /** The modules with cells of their own that keep state. */
  Set<String> storing() {
    return storing;
  }

  private String source(int cell) {
    return String.valueOf(cells.get(cell).getAsJsonObject("attributes").get("src"));
  }

  private boolean stores(int cell) {
    return STORAGE.matcher(cells.get(cell).get("type").getAsString()).find();
  }

  /** A cell that feeds several modules is shared evenly. */
  Map<String, Double> logic(Target target) {
    Function<String, Double> size =
        target == Target.ASIC
            ? areas()::get
            : type -> target.weight(type).map(Resources::logic).orElse(0.0);
    Map<String, Double> sizes = new HashMap<>();
    Map<String, Double> logic = new TreeMap<>();
    for (int n = 0; n < cells.size(); n++) {
      double its =
          sizes.computeIfAbsent(cells.get(n).get("type").getAsString(), size)
              / owners.get(n).size();
      owners.get(n).forEach(owner -> logic.merge(owner, its, Double::sum));
    }
    return logic;
  }

  /**
   * The innermost of the modules in the path of a memory or a register; a port's name does not
   * tell.
   */
  private static Optional<String> instance(String path, List<String> modules) {
    return INSTANCE
        .matcher(path)
        .results()
        .map(found -> found.group(1))
        .filter(modules::contains)
        .filter(any -> !path.matches(".*\\.(in|out)_.*"))
        .reduce((outer, inner) -> inner);
  }

  /**
   * What Yosys makes of a memory has no source, so it goes by its own name or by that of what feeds
   * it.
   */
  private String nearest(int start, Map<Integer, String> named) {
    Deque<Integer> open = new ArrayDeque<>(List.of(start));
    Set<Integer> seen = new HashSet<>();
    while (!open.isEmpty()) {
      int cell = open.poll();
      if (named.containsKey(cell) && (cell == start || !source(cell).contains("_sq_"))) {
        return named.get(cell);
      }
      if (cell == start || !stores(cell)) {
        nets(cells.get(cell), false).stream()
            .flatMap(net -> drivers.getOrDefault(net, List.of()).stream())
            .filter(seen::add)
            .forEach(open::add);
      }
    }
    return REST;
  }

  private void claim(List<Integer> nets, String owner) {
    Deque<Integer> open = new ArrayDeque<>(nets);
    while (!open.isEmpty()) {
      for (int cell : drivers.getOrDefault(open.pop(), List.of())) {
        if (!stores(cell) && owners.get(cell).add(owner)) {
          open.addAll(nets(cells.get(cell), false));
        }
      }
    }
  }

  private static List<Integer> nets(JsonObject cell, boolean outputs) {
    JsonObject directions = cell.getAsJsonObject("port_directions");
    return cell.getAsJsonObject("connections").entrySet().stream()
        .filter(
            pin ->
                outputs
                    == (directions == null
                        ? LIBRARY_OUTPUTS.contains(pin.getKey())
                        : directions.get(pin.getKey()).getAsString().equals("output")))
        .flatMap(pin -> numbers(pin.getValue().getAsJsonArray()).stream())
        .toList();
  }

  /** Constants are strings. */
  private static List<Integer> numbers(JsonArray bits) {
    return bits.asList().stream()
        .filter(bit -> bit.getAsJsonPrimitive().isNumber())
        .map(JsonElement::getAsInt)
        .toList();
  }

  private static Map<String, Double> areas() {
    try {
      return AREA.matcher(Files.readString(Synthesis.OSU_LIBERTY))
          .results()
          .collect(Collectors.toMap(cell -> cell.group(1), cell -> Double.valueOf(cell.group(2))));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
