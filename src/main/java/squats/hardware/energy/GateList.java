package squats.hardware.energy;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import squats.error.ToolException;

/**
 * A flat netlist from Yosys's JSON, as truth tables in the order of their dependence. Nets 0 and 1
 * are the constants.
 */
final class GateList {
  /** A cell, and the net on each of its pins. */
  record Instance(String type, Map<String, Integer> nets) {}

  /** A truth table of some nets. */
  record Gate(int[] inputs, long table, int output) {}

  /**
   * At each edge, the state takes the value of {@code next}. If there is an enable, {@code clocked}
   * is that with the reset.
   */
  record FlipFlop(int next, int state, OptionalInt clocked) {}

  final Map<String, int[]> ports = new HashMap<>();
  final List<Instance> instances = new ArrayList<>();
  final List<Gate> gates = new ArrayList<>();
  final List<FlipFlop> flipFlops = new ArrayList<>();

  private final Map<String, Integer> numbers = new HashMap<>(Map.of("\"0\"", 0, "\"1\"", 1));
  private final Map<String, Integer> enables = new HashMap<>();
  private int nets = 2;

  GateList(String json, String top, Function<String, CellLogic> library) {
    JsonObject module =
        JsonParser.parseString(json)
            .getAsJsonObject()
            .getAsJsonObject("modules")
            .getAsJsonObject(top);
    module
        .getAsJsonObject("ports")
        .asMap()
        .forEach(
            (name, port) ->
                ports.put(
                    name,
                    port.getAsJsonObject().getAsJsonArray("bits").asList().stream()
                        .mapToInt(this::net)
                        .toArray()));
    Map<String, CellLogic> known = new HashMap<>();
    for (JsonElement cell : module.getAsJsonObject("cells").asMap().values()) {
      String type = cell.getAsJsonObject().get("type").getAsString();
      Map<String, Integer> pins = new HashMap<>();
      cell.getAsJsonObject()
          .getAsJsonObject("connections")
          .asMap()
          .forEach((pin, bits) -> bits.getAsJsonArray().forEach(bit -> pins.put(pin, net(bit))));
      if (!pins.isEmpty()) {
        instances.add(new Instance(type, Map.copyOf(pins)));
        add(known.computeIfAbsent(type, library), pins);
      }
    }
    sort();
  }

  int nets() {
    return nets;
  }

  /** For each net, the gates that read it, by their places. */
  int[][] readers() {
    List<IntStream.Builder> readers = Stream.generate(IntStream::builder).limit(nets).toList();
    IntStream.range(0, gates.size())
        .forEach(
            place ->
                IntStream.of(gates.get(place).inputs())
                    .forEach(net -> readers.get(net).add(place)));
    return readers.stream().map(each -> each.build().toArray()).toArray(int[][]::new);
  }

  private int net(JsonElement bit) {
    return numbers.computeIfAbsent(bit.toString(), any -> nets++);
  }

  private void add(CellLogic logic, Map<String, Integer> pins) {
    ToIntFunction<String> net = name -> pins.computeIfAbsent(name, any -> nets++);
    logic.signals().forEach((name, formula) -> gate(formula, net, net.applyAsInt(name)));
    logic
        .next()
        .ifPresent(
            next ->
                flipFlops.add(
                    new FlipFlop(
                        gate(next, net, nets++),
                        net.applyAsInt(CellLogic.STATE),
                        logic.clocked().stream()
                            .mapToInt(
                                clocked ->
                                    enables.computeIfAbsent(
                                        clocked.table()
                                            + " "
                                            + clocked.inputs().stream()
                                                .map(net::applyAsInt)
                                                .toList(),
                                        any -> gate(clocked, net, nets++)))
                            .findFirst())));
  }

  private int gate(Formula formula, ToIntFunction<String> net, int output) {
    gates.add(new Gate(formula.inputs().stream().mapToInt(net).toArray(), formula.table(), output));
    return output;
  }

  private void sort() {
    int[][] readers = readers();
    int[] waiting = new int[gates.size()];
    gates.forEach(
        gate -> IntStream.of(readers[gate.output()]).forEach(reader -> waiting[reader]++));
    List<Gate> sorted =
        new ArrayList<>(
            IntStream.range(0, waiting.length)
                .filter(place -> waiting[place] == 0)
                .mapToObj(gates::get)
                .toList());
    for (int done = 0; done < sorted.size(); done++) {
      for (int reader : readers[sorted.get(done).output()]) {
        if (--waiting[reader] == 0) {
          sorted.add(gates.get(reader));
        }
      }
    }
    if (sorted.size() < gates.size()) {
      throw new ToolException("the netlist has a loop without a flip-flop");
    }
    Collections.copy(gates, sorted);
  }
}
