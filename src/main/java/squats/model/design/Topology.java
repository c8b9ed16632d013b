package squats.model.design;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import squats.util.Names;

/**
 * The links from the sensors {@code s0, s1, ...} through named relays to {@code sink}. It has no
 * cycle, and every node lies on a path from a sensor to the sink.
 *
 * @param relays in an order in which links only go forward; the sink is the last
 * @param levels the number of links on the longest path from a sensor to each relay
 */
public record Topology(
    int sensors, List<Link> links, List<String> relays, Map<String, Integer> levels) {
  public static final String SINK = "sink";
  public static final int MAX_LINKS = 1024;

  private static final Pattern LINK =
      Pattern.compile("\\s*([A-Za-z]\\w{0,31})\\s*->\\s*([A-Za-z]\\w{0,31})\\s*");
  private static final Pattern SENSOR = Pattern.compile("s\\d+");

  /** A link; its position in the list is its bit of {@code link_down}. */
  public record Link(String from, String to) {
    /** Reads {@code from -> to}, in any letter case. */
    public static Optional<Link> parse(String text) {
      Matcher match = LINK.matcher(text.toLowerCase(Locale.ROOT));
      return match.matches()
          ? Optional.of(new Link(match.group(1), match.group(2)))
          : Optional.empty();
    }

    @Override
    public String toString() {
      return from + " -> " + to;
    }
  }

  /** The name of a sensor's node. */
  public static String sensor(int number) {
    return "s" + number;
  }

  /** The sensors, then the relays. */
  public List<String> nodes() {
    return Stream.concat(IntStream.range(0, sensors).mapToObj(Topology::sensor), relays.stream())
        .toList();
  }

  /** The numbers of the links that end at a node. */
  public List<Integer> into(String node) {
    return IntStream.range(0, links.size())
        .filter(n -> links.get(n).to().equals(node))
        .boxed()
        .toList();
  }

  /** The numbers of the links that start at a node. */
  public List<Integer> outOf(String node) {
    return IntStream.range(0, links.size())
        .filter(n -> links.get(n).from().equals(node))
        .boxed()
        .toList();
  }

  /** The sensors that have a path to the sink while some links are down. */
  public BitSet reachable(BitSet down) {
    return reaching(SINK, down);
  }

  private BitSet reaching(String node, BitSet down) {
    Set<String> connected = new HashSet<>(Set.of(node));
    for (int r = relays.size() - 1; r >= 0; r--) {
      if (connected.contains(relays.get(r))) {
        into(relays.get(r)).stream()
            .filter(n -> !down.get(n))
            .forEach(n -> connected.add(links.get(n).from()));
      }
    }
    BitSet reached = new BitSet();
    IntStream.range(0, sensors).filter(m -> connected.contains(sensor(m))).forEach(reached::set);
    return reached;
  }

  private static Map<String, Integer> levels(List<Link> links, List<String> relays) {
    Map<String, Integer> levels = new HashMap<>();
    Map<String, List<Link>> into = links.stream().collect(Collectors.groupingBy(Link::to));
    for (String relay : relays) {
      into.getOrDefault(relay, List.of())
          .forEach(link -> levels.merge(relay, levels.getOrDefault(link.from(), 0) + 1, Math::max));
    }
    return levels;
  }

  public int level(String node) {
    return levels.getOrDefault(node, 0);
  }

  /** The number of links on the longest path. */
  public int depth() {
    return level(SINK);
  }

  /** By how many links the paths through this one fall short of the longest to its end. */
  public int slack(Link link) {
    return level(link.to()) - level(link.from()) - 1;
  }

  /** The sensors from which a path leads to this node. A sensor has one to itself. */
  public BitSet upstream(String node) {
    return reaching(node, new BitSet());
  }

  static Topology of(Settings settings, int sensors) {
    Set<String> names =
        IntStream.range(0, sensors)
            .mapToObj(Topology::sensor)
            .collect(Collectors.toCollection(LinkedHashSet::new));
    List<Link> links =
        settings.has(Key.LINKS)
            ? parse(settings, names)
            : names.stream().map(name -> new Link(name, SINK)).toList();
    Set<String> waiting =
        links.stream()
            .flatMap(link -> Stream.of(link.from(), link.to()))
            .filter(node -> !names.contains(node))
            .collect(Collectors.toCollection(LinkedHashSet::new));
    List<String> relays = new ArrayList<>();
    while (!waiting.isEmpty()) {
      Set<String> fed =
          links.stream()
              .filter(link -> waiting.contains(link.from()))
              .map(Link::to)
              .collect(Collectors.toSet());
      List<String> ready = waiting.stream().filter(node -> !fed.contains(node)).toList();
      if (ready.isEmpty()) {
        throw settings.refuse(
            Key.LINKS,
            "the links form a cycle, " + cycle(links, waiting) + "; remove one of its links");
      }
      relays.addAll(ready);
      ready.forEach(waiting::remove);
    }
    Topology topology = new Topology(sensors, links, List.copyOf(relays), levels(links, relays));
    for (String node : topology.nodes()) {
      if (!node.equals(SINK) && topology.outOf(node).isEmpty()) {
        throw settings.refuse(
            Key.LINKS,
            node
                + " has no link out, so nothing of it reaches the sink; add one, such as \""
                + node
                + " -> sink\"");
      }
      if (!names.contains(node) && topology.into(node).isEmpty()) {
        throw settings.refuse(
            Key.LINKS, "the relay " + node + " has no link in; is its name misspelled?");
      }
    }
    return topology;
  }

  private static List<Link> parse(Settings settings, Set<String> sensors) {
    if (!(settings.values().get(Key.LINKS) instanceof List<?> items) || items.size() > MAX_LINKS) {
      throw settings.refuse(
          Key.LINKS,
          "must be a list of up to " + MAX_LINKS + " links, such as [\"s0 -> a\", \"a -> sink\"]");
    }
    Set<Link> links = new LinkedHashSet<>();
    for (Object item : items) {
      Link link =
          Link.parse(item.toString())
              .orElseThrow(
                  () ->
                      settings.refuse(
                          Key.LINKS,
                          Names.quote(item.toString())
                              + " is no link; write two names with -> between them"));
      if (SENSOR.matcher(link.to()).matches() || link.from().equals(SINK)) {
        throw settings.refuse(
            Key.LINKS, "\"" + link + "\": no link ends at a sensor or starts at the sink");
      }
      if (SENSOR.matcher(link.from()).matches() && !sensors.contains(link.from())) {
        throw settings.refuse(
            Key.LINKS, "\"" + link + "\": the sensors are s0 to s" + (sensors.size() - 1));
      }
      if (!links.add(link)) {
        throw settings.refuse(Key.LINKS, "\"" + link + "\" is listed twice");
      }
    }
    return List.copyOf(links);
  }

  /** Each waiting node is fed by another, so walking back must meet one twice. */
  private static String cycle(List<Link> links, Set<String> waiting) {
    List<String> path = new ArrayList<>();
    String node = waiting.iterator().next();
    while (!path.contains(node)) {
      path.add(0, node);
      node =
          links.stream()
              .filter(link -> link.to().equals(path.get(0)) && waiting.contains(link.from()))
              .findFirst()
              .orElseThrow()
              .from();
    }
    return node + " -> " + String.join(" -> ", path.subList(0, path.indexOf(node) + 1));
  }
}
