package squats.devices.chips;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import squats.model.design.Key;
import squats.model.design.Network;
import squats.model.design.RtlOptions;
import squats.model.design.Settings;
import squats.model.design.Timestamp;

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

  static ChipLinks of(Settings settings) {
    int byteClocks = settings.count(Key.BYTE_CLOCKS, 1, MAX_CLOCKS, 1);
    return new ChipLinks(
        settings.count(Key.SAMPLE_CLOCKS, 1, MAX_CLOCKS, 1),
        byteClocks,
        settings.count(Key.LINK_DELAY, 0, Integer.MAX_VALUE, 32 + 4 * byteClocks));
  }

  /** Refuses these links' keys and time stamps in a design that has none. */
  public static Settings absent(Settings settings) {
    Timestamp.checkOnOneChip(settings);
    for (Key key : List.of(Key.SAMPLE_CLOCKS, Key.BYTE_CLOCKS, Key.LINK_DELAY)) {
      if (settings.has(key)) {
        throw settings.refuse(key, "is read only with network.transport = \"packets\"");
      }
    }
    return settings;
  }

  /**
   * Refuses what chips cannot have. They have packets, sync and presence of their own, so those
   * keys go.
   */
  public static Settings checked(Settings settings) {
    if (settings.count(Key.SENSORS, 1, Network.MAX_SENSORS, 1) == 1) {
      throw settings.refuse(
          Key.TRANSPORT,
          "needs several sensors; set network.sensors, or rtl.output_bits for one core's packets");
    }
    Timestamp.refuseCount(settings, "network.transport = \"packets\", whose time is frame_number");
    refuseOtherKeys(settings);
    of(settings);
    RtlOptions.of(settings);
    return settings.without(Key.OUTPUT_BITS).without(Key.FRAME_SYNC).without(Key.PRESENCE_PORT);
  }

  private static void refuseOtherKeys(Settings settings) {
    BiConsumer<Key, String> refuse =
        (key, why) -> {
          throw settings.refuse(key, "does not go with network.transport = \"packets\", " + why);
        };
    if (settings.number(Key.GROUPS, 1) > MAX_GROUPS) {
      refuse.accept(Key.GROUPS, "which takes at most " + MAX_GROUPS + " groups");
    }
    String dropped = "where a damaged packet is dropped whole";
    Stream.of(
            new Clash(Key.SKEW, settings.has(Key.SKEW), "where frame_sync starts every frame"),
            new Clash(Key.ZERO_TO_ONE, settings.number(Key.ZERO_TO_ONE, 0) != 0, dropped),
            new Clash(Key.ONE_TO_ZERO, settings.number(Key.ONE_TO_ZERO, 0) != 0, dropped),
            new Clash(
                Key.FIFO_DEPTH,
                settings.number(Key.FIFO_DEPTH, 0) != 0,
                "where nothing ever waits"),
            new Clash(
                Key.CLOCKS, settings.number(Key.CLOCKS, 1) != 1, "where each node has one clock"),
            new Clash(
                Key.OUTPUT_BITS,
                settings.number(Key.OUTPUT_BITS, 0) > Byte.SIZE,
                "whose links carry bytes"),
            new Clash(Key.CORRECT_FLIPS, settings.number(Key.CORRECT_FLIPS, 0) != 0, dropped),
            new Clash(
                Key.REGISTERED_READY,
                settings.flag(Key.REGISTERED_READY),
                "where s_axis_tready is always high"))
        .filter(Clash::set)
        .forEach(clash -> refuse.accept(clash.key(), clash.why() + "; remove this key"));
  }

  private record Clash(Key key, boolean set, String why) {}
}
