package squats.devices.chips;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.io.IOUtils;
import squats.error.InputException;
import squats.io.dump.FrameSource;
import squats.io.safe.Failures;
import squats.io.safe.Input;
import squats.model.encode.Model;
import squats.model.encode.Register;
import squats.util.Names;

/**
 * Reads the bytes that a node of a network of chips sent. Frames keep the timing system's numbers,
 * and one that lacks a packet is dropped.
 */
final class ChipReader implements FrameSource {
  private static final int MAX_GAP = ChipPackets.FRAME_NUMBERS / 2;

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
  private final Deque<List<Register>> ready = new ArrayDeque<>();
  private final List<String> doubts = new ArrayList<>();
  private Optional<ChipPackets.Packet> previous = Optional.empty();
  private long position;
  private long valid;
  private long frames;
  private boolean begun;
  private boolean finished;

  ChipReader(String name, InputStream in, Model model) {
    this.name = name;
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
    return ready.isEmpty() ? List.of() : ready.remove();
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
    int gap = Math.floorMod(packet.frame() - frames, ChipPackets.FRAME_NUMBERS);
    boolean repeats =
        previous
            .filter(last -> last.frame() == packet.frame() && last.part() >= packet.part())
            .isPresent();
    if (repeats) {
      throw new InputException(
          name,
          Names.format(
              "byte %d: a packet of frame %d comes a second time; is part of the capture there twice?",
              position - packets.bytes(), packet.frame()));
    }
    boolean fell =
        previous.filter(last -> packet.frame() < last.frame() && gap > SHORT_GAP).isPresent();
    if (previous.isPresent() && (gap >= MAX_GAP || (fell && packet.frame() < SHORT_GAP))) {
      throw new InputException(
          name,
          Names.format(
              "byte %d: the frame numbers go back, from %d to %d; did the timing system start again? Decode each run from a file of its own",
              position - packets.bytes(), previous.get().frame(), packet.frame()));
    }
    if (fell) {
      doubts.add(
          Names.format(
              "%s: byte %d: the frame numbers fall to %d. That is read as a gap of %,d dropped frames; if the timing system started again, all later frame numbers are too high",
              name, position - packets.bytes(), packet.frame(), gap));
    }
    previous = Optional.of(packet);
    IntStream.range(0, gap).forEach(n -> drop());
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
    if (begun || !previous.get().register().last()) {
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
    ready.add(frame);
    gathered.clear();
    frames++;
  }
}
