package squats.io.dump;

import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.io.IOUtils;
import squats.error.InputException;
import squats.model.encode.Register;
import squats.model.encode.RegisterStream;
import squats.model.link.Corrections;
import squats.model.link.Packets;
import squats.util.Names;

/**
 * Reads the raw bytes of a narrow output whose packets have no stamps. Every frame that lost
 * anything comes out as dropped, and later frames keep their numbers.
 */
public final class CaptureReader implements FrameSource {
  private static final int MAX_GAP = Packets.FRAME_NUMBERS / 2;

  /** A gap over the numbers' wrap that is no longer than this is taken for a gap, with no word. */
  private static final int SHORT_GAP = 64;

  private final String name;
  private final InputStream in;
  private final RegisterStream stream;
  private final Packets packets;
  private final PacketFinder finder;
  private final boolean live;
  private final List<Register> gathered = new ArrayList<>();
  private final ReadyFrames ready = new ReadyFrames();
  private final List<String> doubts = new ArrayList<>();
  private Optional<Packets.Packet> previous = Optional.empty();
  private Corrections corrections = Corrections.NONE;
  private long frames;
  private long run;

  /**
   * Where the packet in hand starts, and where the last that could be a core's very first ended.
   */
  private long start;

  private long restartUntil = -1;
  private boolean finished;

  /**
   * Whether the run is known to be over, as after the marker with which a two-clock core closes
   * one.
   */
  private boolean closed;

  public CaptureReader(String name, InputStream in, RegisterStream stream) {
    this(name, in, stream, false);
  }

  /**
   * If {@code live}, it starts at the first frame that it sees, and a reset starts a new run.
   * Otherwise that is refused.
   */
  CaptureReader(String name, InputStream in, RegisterStream stream, boolean live) {
    this.name = name;
    this.in = in;
    this.stream = stream;
    this.live = live;
    packets = new Packets(stream);
    finder = new PacketFinder(name, in, packets);
  }

  @Override
  public List<Register> next() {
    while (ready.isEmpty() && !finished) {
      finder.next().ifPresentOrElse(this::arrived, this::finish);
    }
    return ready.next();
  }

  @Override
  public Optional<Place> place() {
    return ready.place();
  }

  @Override
  public long samples() {
    return frames * stream.instants();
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

  private void arrived(PacketFinder.Found found) {
    Packets.Packet packet = found.packet();
    boolean opens = PacketFinder.firstAfterReset(packet);
    int gap = Math.floorMod(packet.frame() - frames, Packets.FRAME_NUMBERS);
    start = found.start();
    if (found.trusted()) {
      boolean seamless =
          found.adjoins() && previous.map(last -> packets.follows(packet, last)).orElse(true);
      if (previous.isPresent()) {
        checkGap(gap, packet, seamless);
      } else if (live) {
        frames = packet.frame();
      }
      take(packet, seamless);
    } else if (previous.isPresent()
        && found.adjoins()
        && packet.first()
        && (gap >= Packets.FRAME_NUMBERS - SHORT_GAP || (opens && gap > SHORT_GAP))) {
      wentBack(packet.frame());
    }
    restartUntil = opens ? start + packets.bytes() : restartUntil;
  }

  private void take(Packets.Packet packet, boolean seamless) {
    if (closed) {
      if (!gathered.isEmpty()) {
        drop();
      }
      run++;
      frames = 0;
    }
    closed = packet.closing();
    previous = Optional.of(packet);
    corrections = corrections.plus(packet.corrected());
    IntStream.range(0, Math.floorMod(packet.frame() - frames, Packets.FRAME_NUMBERS))
        .forEach(n -> drop());
    // A frame is whole only from its first packet on, with no seam in it.
    if (packet.first() || !seamless) {
      gathered.clear();
    }
    for (Register each :
        packet.first() || !gathered.isEmpty() ? packet.registers() : List.<Register>of()) {
      Optional<String> fault =
          stream
              .frame()
              .fault(gathered.size(), each.last(), each.overflow(), each.dropped())
              .or(() -> LongFrames.fault(stream, gathered.size()));
      if (fault.isPresent() && !live) {
        throw refuse(fault.get());
      }
      if (fault.isPresent()) {
        gathered.clear();
        break;
      }
      gathered.add(each);
    }
    if (packet.register().last() && gathered.isEmpty()) {
      drop();
    } else if (packet.register().last()) {
      deliver(List.copyOf(gathered));
    }
  }

  /** Numbers that fall are a reset, or a gap in which they wrapped. */
  private void checkGap(int gap, Packets.Packet packet, boolean seamless) {
    long expected = frames % Packets.FRAME_NUMBERS;
    boolean fell = packet.frame() < expected && gap > SHORT_GAP;
    boolean checked = packets.size().hasEcc();
    if (closed
        || gap >= MAX_GAP
        || (fell && (restartUntil == start || PacketFinder.firstAfterReset(packet)))) {
      wentBack(packet.frame());
    } else if (gap == 0
        && packet.first()
        && (checked ? !previous.orElseThrow().register().last() : !seamless)) {
      // This frame has begun already, or the packet that vouches for this one is of a frame that is
      // out.
      wentBack(packet.frame() - (checked ? 0 : 1));
    } else if (fell && doubts.isEmpty()) {
      doubts.add(
          Names.format(
              "%s: byte %d: the frame numbers fall from %d to %d. That is read as a gap of %,d dropped frames; if the core was reset there, all later frame numbers are too high",
              name, start, expected, packet.frame(), gap));
    }
  }

  private void wentBack(int frame) {
    if (!live) {
      throw refuse(
          "the frame numbers go back, from "
              + frames % Packets.FRAME_NUMBERS
              + " to "
              + Math.floorMod(frame, Packets.FRAME_NUMBERS)
              + "; was the core reset? Decode each run from a file of its own, or give --live");
    }
    closed = true;
  }

  private void finish() {
    finished = true;
    if (finder.endsInJunk()) {
      doubts.add(
          Names.format(
              "%s: the last %,d bytes hold no valid packet; they count as one dropped frame, but may be more",
              name, finder.rest()));
    }
    if (!gathered.isEmpty() || finder.rest() > 0) {
      drop();
    }
  }

  private void drop() {
    deliver(List.of(Register.droppedMarker(stream.bits())));
  }

  private void deliver(List<Register> frame) {
    ready.add(frame, new Place(frames, frames * stream.instants(), run));
    gathered.clear();
    frames++;
  }

  private InputException refuse(String cause) {
    return new InputException(name + ": byte " + start, cause);
  }
}
