package squats.hardware.rtl;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import squats.util.Names;

/**
 * Ports that vendors' tools know as one interface: a clock, a reset, or an AXI bus.
 *
 * @param type Xilinx's name for its sort
 * @param signals each port's name within it, by the port's own
 */
public record Bus(
    String name, String type, Map<String, String> signals, Map<String, String> parameters) {
  private static final Pattern AXI = Pattern.compile("([sm]_axi[sl])_(\\w+)");

  /** Those of a module. Streams with a slice for each sensor are none. */
  public static List<Bus> of(List<Port> ports) {
    Map<String, Map<String, String>> streams = new LinkedHashMap<>();
    for (Port port : ports) {
      Matcher parts = AXI.matcher(port.name());
      if (parts.matches() && port.slices() == 1) {
        streams
            .computeIfAbsent(parts.group(1), any -> new LinkedHashMap<>())
            .put(port.name(), parts.group(2).toUpperCase(Locale.ROOT));
      }
    }
    List<Bus> buses = new ArrayList<>();
    streams.forEach(
        (name, signals) ->
            buses.add(
                name.endsWith("l")
                    ? new Bus(name, "aximm", signals, Map.of("PROTOCOL", "AXI4LITE"))
                    : new Bus(name, "axis", signals, Map.of())));
    boolean two = ports.stream().filter(Port::clock).count() > 1;
    for (Port clock : ports.stream().filter(Port::clock).toList()) {
      String reset = clock.outputSide() ? "m_aresetn" : "aresetn";
      Map<String, String> tied =
          new TreeMap<>(
              Map.of(
                  "ASSOCIATED_RESET",
                  reset,
                  "ASSOCIATED_BUSIF",
                  streams.keySet().stream()
                      .filter(name -> (two && name.startsWith("m_")) == clock.outputSide())
                      .collect(Collectors.joining(":"))));
      tied.values().remove("");
      buses.add(new Bus(clock.name(), "clock", Map.of(clock.name(), "CLK"), tied));
      buses.add(new Bus(reset, "reset", Map.of(reset, "RST"), Map.of("POLARITY", "ACTIVE_LOW")));
    }
    return buses;
  }

  /** A port's attributes in Verilog, a line each. */
  static List<String> attributes(List<Port> ports, Port port) {
    for (Bus bus : of(ports)) {
      if (bus.signals.containsKey(port.name())) {
        String info =
            Names.format(
                "(* X_INTERFACE_INFO = \"xilinx.com:%s:%s:1.0 %s %s\" *)",
                bus.library(), bus.type, bus.name, bus.signals.get(port.name()));
        return bus.parameters.isEmpty()
                || !bus.signals.keySet().iterator().next().equals(port.name())
            ? List.of(info)
            : List.of(
                info,
                bus.parameters.entrySet().stream()
                    .map(each -> each.getKey() + " " + each.getValue())
                    .collect(Collectors.joining(", ", "(* X_INTERFACE_PARAMETER = \"", "\" *)")));
      }
    }
    // Vivado would guess a bus from such a name.
    return AXI.matcher(port.name()).matches()
        ? List.of("(* X_INTERFACE_IGNORE = \"true\" *)")
        : List.of();
  }

  /** Where Xilinx keeps its definition. */
  public String library() {
    return type.startsWith("axi") ? "interface" : "signal";
  }

  public boolean master() {
    return name.startsWith("m_axi");
  }

  /** Whether it has addresses. */
  public boolean mapped() {
    return type.equals("aximm");
  }
}
