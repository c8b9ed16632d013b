package squats.devices.chips;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.apache.commons.io.IOUtils;
import squats.error.InputException;
import squats.io.dump.FrameSource;
import squats.io.dump.Place;
import squats.io.dump.ReadyFrames;
import squats.io.dump.Timeline;
import squats.io.safe.Failures;
import squats.io.safe.Input;
import squats.model.encode.Model;
import squats.model.encode.Register;
import squats.util.Names;

/**
 * Reads the bytes that a node of a network of chips sent. Frames keep the timing system's numbers,
 * and one that lacks a packet is dropped. With stamps, those numbers give their time.
 */
final class ChipReader implements FrameSource {

  /**
   * A gap over the numbers' wrap that is no longer than this is taken for a gap, and a number below
   * it for a new start.
   */
  private static final int SHORT_GAP = 64;

  private final String name;
  private final InputStream in;
  private final Model model;
  private final ChipPackets packets;
  private final ChipPackets.Receiver receiver;
  private final List<Register> gathered = new ArrayList<>();
  private final ReadyFrames ready = new ReadyFrames();
  private final Optional<Timeline> timeline;
  private final boolean live;
  private long run;
  private long validUntil;
  private final List<String> doubts = new ArrayList<>();
  private Optional<ChipPackets.Packet> previous = Optional.empty();
  private long position;
  private long valid;
  private long frames;
  private boolean begun;
  private boolean finished;

  /**
   * If {@code live}, it starts at the first frame that it sees, and numbers that go back start a
   * new run.
   */
  ChipReader(String name, InputStream in, Model model, boolean live) {
    this.name = name;
    this.live = live;
    timeline =
        model.rtl().stamped()
            ? Optional.of(new Timeline(model, Long.MAX_VALUE, ready))
            : Optional.empty();
    this.in = new BufferedInputStream(in);
    this.model = model;
    packets = new ChipPackets(model);
    receiver = packets.new Receiver();
  }

  /** Whether a packet comes early in a file, as it may after a board's start-up text. */
  static boolean holdsAPacket(Input input, Model model) {
    byte[] head = input.head(1 << 14);
    ChipPackets.Receiver receiver = new ChipPackets(model).new Receiver();
    return IntStream.range(0, head.length).anyMatch(i -> receiver.take(head[i] & 0xff).isPresent());
  }

  @Override
  public List<Register> next() {
    try {
      while (ready.isEmpty() && !finished) {
        int value = in.read();
        if (value < 0) {
          finish();
        } else {
          position++;
          begun |= (value & ChipPackets.START) != 0;
          receiver.take(value).ifPresent(this::take);
        }
      }
    } catch (IOException e) {
      throw Failures.reading(name, e);
    }
    return ready.next();
  }

  @Override
  public Optional<Place> place() {
    return ready.place();
  }

  @Override
  public long samples() {
    return frames * model.design().frame().samples();
  }

  @Override
  public List<String> doubts() {
    return doubts;
  }

  @Override
  public boolean namesSensors() {
    return true;
  }

  @Override
  public void close() {
    IOUtils.closeQuietly(in);
  }

  private void take(ChipPackets.Packet packet) {
    valid += packets.bytes();
    begun = false;
    if (timeline.isPresent()) {
      place(packet, timeline.get());
    } else {
      count(packet);
    }
    previous = Optional.of(packet);
    validUntil = position;
  }

  private void place(ChipPackets.Packet packet, Timeline line) {
    if (packet.frame() > Long.MAX_VALUE / 2 / model.instants()) {
      throw new InputException(
          name,
          Names.format(
              "byte %d: frame %d times T is too late a time for 62 bits; start frame_number lower",
              position - packets.bytes(), packet.frame()));
    }
    boolean follows =
        previous
            .filter(
                last ->
                    last.register().last()
                        ? packet.frame() == last.frame() + 1 && packet.part() == 0
                        : packet.frame() == last.frame() && packet.part() == last.part() + 1)
            .isPresent();
    line.take(
        new Timeline.Arrival(
            List.of(packet.register()),
            packet.frame() * model.instants(),
            packet.part() == 0,
            follows,
            0,
            packet.frame() == 0 && packet.part() == 0,
            false,
            position - packets.bytes() > validUntil));
  }

  /** Refuses numbers that go back, unless the reader is live. */
  private boolean startsAgain(ChipPackets.Packet packet) {
    long gap = Math.floorMod(packet.frame() - frames, packets.numbers());
    boolean repeats =
        previous
            .filter(last -> last.frame() == packet.frame() && last.part() >= packet.part())
            .isPresent();
    if (repeats && !live) {
      throw new InputException(
          name,
          Names.format(
              "byte %d: a packet of frame %d comes a second time; is part of the capture there twice?",
              position - packets.bytes(), packet.frame()));
    }
    boolean fell =
        previous.filter(last -> packet.frame() < last.frame() && gap > SHORT_GAP).isPresent();
    boolean back =
        previous.isPresent()
            && (gap >= packets.numbers() / 2 || (fell && packet.frame() < SHORT_GAP));
    if (back && !live) {
      throw new InputException(
          name,
          Names.format(
              "byte %d: the frame numbers go back, from %d to %d; did the timing system start again? Decode each run from a file of its own, or give --live",
              position - packets.bytes(), previous.orElseThrow().frame(), packet.frame()));
    }
    if (fell && !back && doubts.size() < SHORT_GAP) {
      doubts.add(
          Names.format(
              "%s: byte %d: the frame numbers fall to %d. That is read as a gap of %,d dropped frames; if the timing system started again, all later frame numbers are too high",
              name, position - packets.bytes(), packet.frame(), gap));
    }
    return repeats || back;
  }

  private void count(ChipPackets.Packet packet) {
    boolean again = startsAgain(packet);
    if (again && !gathered.isEmpty()) {
      drop();
    }
    run += again ? 1 : 0;
    frames = again || (live && previous.isEmpty()) ? packet.frame() : frames;
    LongStream.range(0, Math.floorMod(packet.frame() - frames, packets.numbers()))
        .forEach(n -> drop());
    if (packet.part() == gathered.size()) {
      gathered.add(packet.register());
    }
    if (gathered.size() == model.design().frame().groups()) {
      deliver(List.copyOf(gathered));
    } else if (packet.register().last()) {
      drop();
    }
  }

  private void finish() {
    finished = true;
    if (previous.isEmpty()) {
      throw new InputException(
          name,
          Names.format(
              "holds no valid packet of this design, which has %d byte(s); it is of another design, or too damaged",
              packets.bytes()));
    }
    if (timeline.isPresent()) {
      timeline.get().finish(begun);
    } else if (begun || !previous.get().register().last()) {
      drop();
    }
    if (valid < position) {
      doubts.add(
          Names.format(
              "%s: %,d of its %,d bytes are in no valid packet. A frame that lost one is dropped; all after the last valid packet count as one",
              name, position - valid, position));
    }
  }

  private void drop() {
    deliver(List.of(Register.droppedMarker(model.bits())));
  }

  private void deliver(List<Register> frame) {
    ready.add(frame, new Place(frames, frames * model.instants(), run));
    gathered.clear();
    frames++;
  }
}
