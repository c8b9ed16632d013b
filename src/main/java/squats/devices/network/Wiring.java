package squats.devices.network;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import squats.hardware.rtl.Port;
import squats.model.design.Topology;

/**
 * The nodes and links of a network, with the stems of their wires' names. A stem is the node's own
 * name, or {@code FROM_to_TO}; it gets a number only where a name would otherwise be taken twice.
 */
public final class Wiring {

  private static final List<String> NODE_NAMES =
      List.of(
          ("*_data *_valid *_ready *_last *_overflow *_down *_number u_* count_* fork_* *_word *_feed "
                  + "*_whole *_turn *_full unused_* gate_* hold_* *_code *_offered *_sync front_* unused_padding_*")
              .split(" "));
  private static final List<String> LINK_NAMES =
      List.of("*_valid", "*_ready", "*_number", "*_word", "delay_*");

  /** A sensor, or a relay, whose {@code sensor} is -1. */
  public record Node(String name, int sensor, String stem, List<Hop> into, List<Hop> out) {}

  /** A link with its bit of {@code link_down}; {@code source} is the stem of the node it leaves. */
  public record Hop(Topology.Link link, int bit, String stem, String source) {}

  private final List<Hop> hops = new ArrayList<>();
  private final List<Node> nodes = new ArrayList<>();
  private final Set<String> taken = new HashSet<>(Set.of("unused_ready", "u_timer", "fire_turn"));

  /** The module's own name and its ports are taken already. */
  Wiring(Topology topology, List<Port> ports, String module) {
    taken.add(module);
    ports.forEach(port -> taken.add(port.name()));
    List<String> names = topology.nodes();
    List<String> stems = names.stream().map(name -> claim(name, NODE_NAMES)).toList();
    for (Topology.Link link : topology.links()) {
      hops.add(
          new Hop(
              link,
              hops.size(),
              claim(link.from() + "_to_" + link.to(), LINK_NAMES),
              stems.get(names.indexOf(link.from()))));
    }
    for (int n = 0; n < names.size(); n++) {
      nodes.add(
          new Node(
              names.get(n),
              n < topology.sensors() ? n : -1,
              stems.get(n),
              topology.into(names.get(n)).stream().map(hops::get).toList(),
              topology.outOf(names.get(n)).stream().map(hops::get).toList()));
    }
  }

  /** The sensors, then the relays; the sink is the last. */
  public List<Node> nodes() {
    return nodes;
  }

  public List<Hop> hops() {
    return hops;
  }

  private String claim(String wanted, List<String> patterns) {
    for (int n = 1; ; n++) {
      String stem = n == 1 ? wanted : wanted + "_" + n;
      List<String> names = patterns.stream().map(pattern -> pattern.replace("*", stem)).toList();
      if (Collections.disjoint(taken, names)) {
        taken.addAll(names);
        return stem;
      }
    }
  }
}
