package squats.hardware.energy;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Prices a simulation's switches: each net's load, and what a cell spends inside when a pin
 * switches. Nets have no wire, and the inputs switch at once.
 */
final class Switches {
  private final CellLibrary library;
  private final GateSimulation simulation;
  private final BitSet clocks = new BitSet();
  private final double[] loads;
  private final double[] slews;
  private final double[] spent;

  /** An instance's pin. */
  private record Pin(GateList.Instance instance, LibertyGroup group) {
    int net() {
      return Objects.requireNonNull(instance.nets().get(group.name()));
    }

    /** The net of the pin that one of its groups is related to; its own if there is none. */
    int cause(LibertyGroup arc) {
      return arc.text("related_pin")
          .map(pins -> instance.nets().get(pins.split(" ", -1)[0]))
          .orElseGet(this::net);
    }

    boolean output() {
      return group.text("function").isPresent();
    }
  }

  Switches(CellLibrary library, GateList list, GateSimulation simulation) {
    this.library = library;
    this.simulation = simulation;
    Stream.of("aclk", "m_aclk")
        .map(list.ports::get)
        .filter(Objects::nonNull)
        .forEach(nets -> clocks.set(nets[0]));
    loads = new double[list.nets()];
    slews = new double[list.nets()];
    spent = new double[list.nets()];
    List<Pin> pins =
        list.instances.stream()
            .flatMap(
                instance ->
                    library
                        .cell(instance.type())
                        .all("pin")
                        .filter(pin -> instance.nets().containsKey(pin.name()))
                        .map(pin -> new Pin(instance, pin)))
            .toList();
    pins.forEach(
        pin ->
            loads[pin.net()] += pin.output() ? 0 : pin.group().number("capacitance").orElse(0.0));
    Map<Integer, Pin> drivers =
        pins.stream().filter(Pin::output).collect(Collectors.toMap(Pin::net, pin -> pin));
    list.gates.stream()
        .map(gate -> drivers.get(gate.output()))
        .filter(Objects::nonNull)
        .forEach(
            pin ->
                slews[pin.net()] =
                    pin.group()
                        .all("timing")
                        .mapToDouble(
                            arc -> library.slew(arc, loads[pin.net()], slews[pin.cause(arc)]))
                        .max()
                        .orElse(0));
    Arrays.setAll(spent, net -> toggles(net) * library.switching(loads[net]));
    pins.forEach(pin -> spent[pin.net()] += toggles(pin.net()) * inside(pin));
  }

  /** In picojoules. */
  double clock() {
    return clocks.stream().mapToDouble(net -> spent[net]).sum();
  }

  double logic() {
    return IntStream.range(0, spent.length)
        .filter(net -> !clocks.get(net))
        .mapToDouble(net -> spent[net])
        .sum();
  }

  private double toggles(int net) {
    return (double) (clocks.get(net) ? 2 * simulation.clocks() : simulation.toggles(net));
  }

  /** For one switch. A pin's tables count by how often their causes switch. */
  private double inside(Pin pin) {
    double sum = 0;
    double weights = 0;
    for (LibertyGroup power : pin.group().all("internal_power").toList()) {
      int cause = pin.cause(power);
      sum += toggles(cause) * library.internal(power, loads[pin.net()], slews[cause]);
      weights += toggles(cause);
    }
    return weights == 0 ? 0 : sum / weights;
  }
}
