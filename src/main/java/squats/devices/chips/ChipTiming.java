package squats.devices.chips;

import java.util.List;
import squats.model.design.Design;
import squats.model.design.Key;
import squats.model.design.Settings;
import squats.model.design.Topology;
import squats.model.stage.Stages;
import squats.util.Bits;
import squats.util.Names;

/** What the links between chips must carry, and how long each relay waits. Times are in clocks. */
public record ChipTiming(Design design, ChipLinks links) {
  /** The most frames that a relay holds. */
  public static final int MOST_FRAMES_HELD = 64;

  /** A sender's pause between two packets. */
  private static final int PAUSE = 4;

  /** More than any node takes from its input to the first byte, and than its syncs may be late. */
  private static final int PIPELINE = 32;

  /** The most clocks that the pulse stages add to that. */
  private static final int PULSE_PIPELINE = 8;

  /** A node's clock may be slower than the nominal one by a twentieth. */
  private static final int SLOWER_BY_ONE_IN = 20;

  public static ChipTiming of(Design design) {
    return new ChipTiming(design, ChipLinks.of(design.settings()));
  }

  public int packetBytes() {
    return ChipLayout.of(design).bytes();
  }

  public long frameClocks() {
    return (long) design.frame().samples() * links.sampleClocks();
  }

  /** The time in which a slow node sends one packet. */
  public long packetClocks() {
    long nominal = (long) packetBytes() * links.byteClocks() + PAUSE;
    return nominal + (nominal + SLOWER_BY_ONE_IN - 1) / SLOWER_BY_ONE_IN;
  }

  /** The bits that each link must carry in the time of one sample. */
  public double bitsPerSample() {
    return 8.0 * packetBytes() / design.frame().shortestGroup();
  }

  /** The highest {@code network.byte_clocks} that keeps up, or 0 if none does. */
  public long slowestByte() {
    long room = registerClocks() * SLOWER_BY_ONE_IN / (SLOWER_BY_ONE_IN + 1) - PAUSE;
    return Math.max(0, room / packetBytes());
  }

  /** The relays that are chips. The sink is one only if it has something to merge. */
  public List<String> relays() {
    Topology topology = design.network().topology();
    return topology.relays().stream()
        .filter(node -> !node.equals(Topology.SINK) || topology.into(node).size() > 1)
        .toList();
  }

  /** The node whose bytes are decoded. */
  public String lastNode() {
    return relays().get(relays().size() - 1);
  }

  /** A relay gives up on frame n when frame n + 1 + this starts. */
  public long waitFrames(String node) {
    long hop = design.frame().groups() * packetClocks() + links.delay() + PIPELINE;
    int level = design.network().topology().level(node);
    return level == 0 ? 0 : frames(hop + pulseClocks()) + (level - 1) * frames(hop);
  }

  private long frames(long clocks) {
    return (clocks + frameClocks() - 1) / frameClocks();
  }

  /** How much later the pulse stages make a sensor's registers. */
  private long pulseClocks() {
    Stages stages = Stages.of(design);
    return stages.changeCodes()
        ? (long) stages.window() * links.sampleClocks() + Math.max(PULSE_PIPELINE, stages.latency())
        : 0;
  }

  /** A relay has room for two to this power of frames: those it waits for, and the one it sends. */
  public int windowBits(String node) {
    return Bits.width(waitFrames(node) + (design.frame().groups() > 1 ? 2 : 1));
  }

  /**
   * At most this long from a frame's last sample to a node's last byte, if no packet is missing.
   */
  public long latency(String node) {
    int level = design.network().topology().level(node);
    return (level + 1L) * (packetClocks() + PIPELINE)
        + (long) level * links.delay()
        + pulseClocks();
  }

  /** The same if one is missing. */
  public long latencyAtDeadline(String node) {
    return design.network().topology().level(node) == 0
        ? latency(node)
        : Math.max(
            latency(node),
            waitFrames(node) * frameClocks() + design.frame().groups() * packetClocks() + PIPELINE);
  }

  /** Refuses a design whose links cannot keep up, or whose relays would have to hold too much. */
  public void check() {
    Settings settings = design.settings();
    if (packetClocks() > registerClocks()) {
      throw settings.refuse(
          settings.has(Key.BYTE_CLOCKS) ? Key.BYTE_CLOCKS : Key.TRANSPORT,
          Names.format(
              "the links cannot keep up: a packet of %,d bytes takes %,d clock(s) with its margin, and a register comes every %,d. %s network.sample_clocks to at least %,d, or use longer frames or a shorter register",
              packetBytes(),
              packetClocks(),
              registerClocks(),
              slowestByte() > 0
                  ? Names.format("Set network.byte_clocks to at most %,d, or", slowestByte())
                  : "Set",
              (packetClocks() + design.frame().shortestGroup() - 1)
                  / design.frame().shortestGroup()));
    }
    long least = pulseClocks() + PIPELINE + links.sampleClocks();
    if (Stages.of(design).window() > 0 && frameClocks() < least) {
      throw settings.refuse(
          settings.has(Key.WINDOW) ? Key.WINDOW : Key.SAMPLES,
          Names.format(
              "on chips, a frame's register must leave well before the next frame ends, and peaks hold it back for %d sample(s); that takes frames of at least %,d sample(s), or a shorter pulse.window",
              Stages.of(design).window(),
              (least + links.sampleClocks() - 1) / links.sampleClocks()));
    }
    if (windowBits(lastNode()) > Bits.width(MOST_FRAMES_HELD - 1)) {
      throw settings.refuse(
          settings.has(Key.LINK_DELAY) ? Key.LINK_DELAY : Key.LINKS,
          Names.format(
              "the relay %s would wait %,d frame(s) for a packet, and can hold only %d; use longer frames, fewer relays in a row, or a lower network.link_delay",
              lastNode(), waitFrames(lastNode()), MOST_FRAMES_HELD));
    }
  }

  private long registerClocks() {
    return (long) design.frame().shortestGroup() * links.sampleClocks();
  }
}
