package squats.io.dump;

import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.commons.io.IOUtils;
import squats.model.encode.Register;
import squats.model.encode.RegisterStream;
import squats.model.link.Corrections;
import squats.model.link.Packets;
import squats.util.Names;

/** Reads the raw bytes of a narrow output whose packets have their time. */
final class StampedCapture implements FrameSource {
  private final String name;
  private final InputStream in;
  private final RegisterStream stream;
  private final Packets packets;
  private final PacketFinder finder;
  private final ReadyFrames ready = new ReadyFrames();
  private final Timeline timeline;
  private final List<String> doubts = new ArrayList<>();
  private final boolean live;
  private Optional<Packets.Packet> previous = Optional.empty();
  private Corrections corrections = Corrections.NONE;
  private int stampedFrame;
  private boolean finished;
  private boolean late;

  /** Unless it is {@code live}, a capture that starts late draws a warning. */
  StampedCapture(String name, InputStream in, RegisterStream stream, boolean live) {
    this.name = name;
    this.in = in;
    this.stream = stream;
    this.live = live;
    packets = new Packets(stream);
    finder = new PacketFinder(name, in, packets);
    timeline = new Timeline(stream, RegisterStream.TIME_MASK + 1, ready);
  }

  @Override
  public List<Register> next() {
    while (ready.isEmpty() && !finished) {
      Optional<PacketFinder.Found> found = finder.next();
      finished = found.isEmpty();
      found.filter(PacketFinder.Found::trusted).ifPresent(this::take);
      if (finished) {
        timeline.finish(finder.rest() > 0);
      }
    }
    return ready.next();
  }

  @Override
  public Optional<Place> place() {
    return ready.place();
  }

  @Override
  public boolean startsLate() {
    return late;
  }

  /** Packets do not say where a recording ended. */
  @Override
  public long samples() {
    return Long.MAX_VALUE;
  }

  @Override
  public List<String> doubts() {
    return doubts;
  }

  @Override
  public boolean namesSensors() {
    return packets.size().sensors() > 0;
  }

  @Override
  public Optional<Corrections> corrections() {
    return packets.ecc().map(ecc -> corrections);
  }

  @Override
  public void close() {
    IOUtils.closeQuietly(in);
  }

  private void take(PacketFinder.Found found) {
    Packets.Packet packet = found.packet();
    long time = packet.register().time();
    long stamp = packet.register().dropped() && time == 0 ? Timeline.UNKNOWN : time;
    boolean follows = previous.isPresent() && packets.follows(packet, previous.get());
    boolean opens = PacketFinder.firstAfterReset(packet);
    boolean restarts =
        previous.filter(Packets.Packet::closing).isPresent()
            || (opens && !follows && !(stream.rtl().evenlyStamped() && time > 0));
    late |= previous.isEmpty() && !opens;
    if (previous.isEmpty() && !live && (!opens || found.start() > 0)) {
      doubts.add(
          Names.format(
              "%s starts late: its first valid packet is at byte %d and has the time %d. No row stands for what came before",
              name, found.start(), time));
    }
    timeline.take(
        new Timeline.Arrival(
            packet.registers(),
            stamp,
            packet.first(),
            follows,
            Math.floorMod(packet.frame() - stampedFrame, Packets.FRAME_NUMBERS),
            opens,
            restarts,
            !found.adjoins()));
    stampedFrame = stamp == Timeline.UNKNOWN ? stampedFrame : packet.frame();
    previous = Optional.of(packet);
    corrections = corrections.plus(packet.corrected());
  }
}
