package squats.model.design;

import java.util.List;
import java.util.Optional;

/**
 * The links of a network whose nodes are chips of their own. All times are in clocks, and hold for
 * nodes whose clocks run at the same nominal rate.
 *
 * @param sampleClocks the time of one sample
 * @param byteClocks the time of one byte on a link
 * @param delay the most time that a byte takes from one node to the next
 */
public record ChipLinks(int sampleClocks, int byteClocks, int delay) {
  public static final int MAX_CLOCKS = 1 << 24;

  /** A packet has five bits for its register's place in the frame. */
  public static final int MAX_GROUPS = 32;

  /** How registers travel between the nodes of a network. */
  public enum Transport {
    WIRES,
    PACKETS
  }

  static Optional<ChipLinks> of(Settings settings, int sensors) {
    if (settings.choice(Key.TRANSPORT, Transport.WIRES) == Transport.WIRES) {
      for (Key key : List.of(Key.SAMPLE_CLOCKS, Key.BYTE_CLOCKS, Key.LINK_DELAY)) {
        if (settings.has(key)) {
          throw settings.refuse(key, "is read only with network.transport = \"packets\"");
        }
      }
      return Optional.empty();
    }
    if (sensors == 1) {
      throw settings.refuse(
          Key.TRANSPORT,
          "needs several sensors; set network.sensors, or rtl.output_bits for one core's packets");
    }
    refuseOtherKeys(settings);
    int byteClocks = settings.count(Key.BYTE_CLOCKS, 1, MAX_CLOCKS, 1);
    return Optional.of(
        new ChipLinks(
            settings.count(Key.SAMPLE_CLOCKS, 1, MAX_CLOCKS, 1),
            byteClocks,
            settings.count(Key.LINK_DELAY, 0, Integer.MAX_VALUE, 32 + 4 * byteClocks)));
  }

  private static void refuseOtherKeys(Settings settings) {
    for (Key key : Key.values()) {
      String why = whyNot(key, settings);
      if (!why.isEmpty()) {
        throw settings.refuse(key, "does not go with network.transport = \"packets\", " + why);
      }
    }
  }

  private static String whyNot(Key key, Settings settings) {
    String dropped = "where a damaged packet is dropped whole; remove this key";
    return switch (key) {
      case SKEW -> settings.has(key) ? "where frame_sync starts every frame; remove this key" : "";
      case FIFO_DEPTH ->
          settings.number(key, 0) != 0 ? "where nothing ever waits; remove this key" : "";
      case REGISTERED_READY ->
          settings.flag(key) ? "where s_axis_tready is always high; remove this key" : "";
      case CLOCKS ->
          settings.number(key, 1) != 1 ? "where each node has one clock; remove this key" : "";
      case OUTPUT_BITS ->
          settings.number(key, 0) > Byte.SIZE ? "whose links carry bytes; remove this key" : "";
      case CORRECT_FLIPS, ZERO_TO_ONE, ONE_TO_ZERO -> settings.number(key, 0) != 0 ? dropped : "";
      case GROUPS ->
          settings.number(key, 1) > MAX_GROUPS
              ? "which takes at most " + MAX_GROUPS + " groups"
              : "";
      default -> "";
    };
  }
}
