package squats.model.link;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import squats.error.InputException;
import squats.model.design.Design;
import squats.model.design.Topology;
import squats.util.Names;

/** Which links are down in which frames. */
public record Outages(Topology topology, List<Outage> list) {
  private static final Pattern SPAN =
      Pattern.compile("([^@]*)(?:@\\s*(\\d{1,18})\\s*(-\\s*(\\d{1,18})?)?\\s*)?");

  /** Links that are down from frame {@code first} to frame {@code last}. */
  public record Outage(List<Integer> links, long first, long last) {}

  /**
   * Reads outages such as {@code a->b}, {@code a->b@5-9} or {@code a@5-}. A node alone stands for
   * all links out of it.
   */
  public static Outages parse(Topology topology, List<String> texts, String place) {
    if (topology.sensors() == 1 && !texts.isEmpty()) {
      throw new InputException(place, "needs a design with several sensors");
    }
    List<Outage> outages = new ArrayList<>();
    for (String text : texts) {
      Matcher span = SPAN.matcher(text);
      String name = span.matches() ? span.group(1).strip().toLowerCase(Locale.ROOT) : "";
      List<Integer> links =
          Topology.Link.parse(name)
              .map(link -> Stream.of(topology.links().indexOf(link)).filter(n -> n >= 0).toList())
              .orElseGet(() -> topology.outOf(name));
      if (links.isEmpty()) {
        throw new InputException(
            place,
            Names.quote(text)
                + " names no link; write FROM->TO or a node, then @FIRST-LAST for some frames only. The links are "
                + topology.links());
      }
      long first = span.group(2) == null ? 0 : Long.parseLong(span.group(2));
      long last =
          span.group(4) != null
              ? Long.parseLong(span.group(4))
              : span.group(2) != null && span.group(3) == null ? first : Long.MAX_VALUE - 1;
      if (last < first) {
        throw new InputException(place, Names.quote(text) + " ends before it begins");
      }
      outages.add(new Outage(links, first, last));
    }
    return new Outages(topology, outages);
  }

  /** No link ever fails. */
  public static Outages none(Design design) {
    return new Outages(design.network().topology(), List.of());
  }

  public BitSet down(long frame) {
    BitSet down = new BitSet();
    list.stream()
        .filter(o -> o.first() <= frame && frame <= o.last())
        .forEach(o -> o.links().forEach(down::set));
    return down;
  }

  /** The first frame after this one in which a link may fail or return. */
  public long nextChange(long frame) {
    return list.stream()
        .flatMapToLong(o -> LongStream.of(o.first(), o.last() + 1))
        .filter(f -> f > frame)
        .min()
        .orElse(Long.MAX_VALUE);
  }

  /** For each sensor that ever has no path, in how many of the first frames. */
  public SortedMap<Integer, Long> cutOff(long frames) {
    SortedMap<Integer, Long> cut = new TreeMap<>();
    for (long frame = 0; frame < frames; frame = nextChange(frame)) {
      BitSet reachable = topology.reachable(down(frame));
      long span = Math.min(frames, nextChange(frame)) - frame;
      IntStream.range(0, topology.sensors())
          .filter(m -> !reachable.get(m))
          .forEach(m -> cut.merge(m, span, Long::sum));
    }
    return cut;
  }

  /** Names the sensors that lost their path, if any did. */
  public static Optional<String> cutOffSentence(SortedMap<Integer, Long> cutOff) {
    String sensors =
        cutOff.entrySet().stream()
            .map(e -> Names.format("sensor %d in %,d frame(s)", e.getKey(), e.getValue()))
            .collect(Collectors.joining(", "));
    return cutOff.isEmpty()
        ? Optional.empty()
        : Optional.of("no path to the sink, so marked as absent: " + sensors);
  }
}
