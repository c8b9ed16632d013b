package squats.io.dump;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.io.IOUtils;
import squats.error.InputException;
import squats.io.safe.Failures;
import squats.model.design.Framing;
import squats.model.encode.Register;
import squats.model.encode.RegisterStream;
import squats.model.link.Corrections;
import squats.model.link.Packets;
import squats.util.Names;

/**
 * Reads the raw bytes of a narrow output. A packet with check bits vouches for itself. Any other is
 * trusted only if its trailer is valid and so is the one exactly a packet before it, with the
 * number before; so no register is made of the wrong bytes. Every frame that lost anything comes
 * out as dropped, and later frames keep their numbers.
 */
public final class CaptureReader implements FrameSource {
  private static final int MAX_GAP = Packets.FRAME_NUMBERS / 2;

  /** A gap over the numbers' wrap that is no longer than this is taken for a gap, with no word. */
  private static final int SHORT_GAP = 64;

  /** Correcting a packet at every byte is slow, so a file with none in so many tries is refused. */
  private static final int MOST_FIRST_TRIES = 1 << 19;

  /**
   * Correcting takes about a packet's bits times the flips that it allows. After so much work in
   * vain, only places with an intact trailer are tried.
   */
  private static final long PATIENCE = 500_000_000;

  /** From such a place, it goes back over up to so many packets whose trailers were not intact. */
  private static final int PACKETS_KEPT = 64;

  private final String name;
  private final InputStream in;
  private final Framing framing;
  private final RegisterStream stream;
  private final Packets packets;
  private final int size;
  private final long thoroughTries;
  private final byte[] buffer;
  private final List<Register> gathered = new ArrayList<>();
  private final Deque<List<Register>> ready = new ArrayDeque<>();
  private int filled;

  /** Where in the buffer the next packet may end, and the file offset of the buffer's start. */
  private int end;

  private long base;
  private long trustedUntil;
  private long frames;

  /** Where the last packet that could be a core's very first ended. */
  private long restartUntil = -1;

  private final List<String> doubts = new ArrayList<>();
  private boolean finished;
  private Optional<Packets.Packet> previous = Optional.empty();
  private Corrections corrections = Corrections.NONE;
  private long tries;

  /** Whether the last packet was the marker with which a two-clock core closes a run. */
  private boolean closed;

  public CaptureReader(String name, InputStream in, RegisterStream stream) {
    this.name = name;
    this.in = in;
    this.stream = stream;
    packets = new Packets(stream);
    framing = stream.frame();
    size = packets.bytes();
    buffer = new byte[PACKETS_KEPT * size + (1 << 16)];
    thoroughTries =
        Math.max(2L * size, PATIENCE / 8 / size / Math.max(1, packets.size().corrects()));
    end = size;
  }

  @Override
  public List<Register> next() {
    while (ready.isEmpty() && !finished) {
      if (!available() && tries == 0 && previous.isPresent() && packets.size().hasEcc()) {
        tries++;
        end += stepAfterMiss();
      } else if (!available() || (tries > MOST_FIRST_TRIES && previous.isEmpty())) {
        finish();
      } else if (size < end
          && Arrays.equals(buffer, end - size - 1, end - 1, buffer, end - size, end)) {
        // An idle line repeats one byte, and that is no packet.
        end++;
      } else if (tries > thoroughTries && !locks()) {
        tries++;
        end++;
      } else {
        tries += packets.size().hasEcc() ? 1 : 0;
        Optional<Packets.Packet> valid = packets.read(buffer, end);
        Optional<Packets.Packet> packet = valid.filter(this::trusted);
        packet.ifPresentOrElse(this::take, () -> valid.ifPresent(this::checkStranger));
        restartUntil =
            valid.filter(CaptureReader::firstAfterReset).isPresent() ? base + end : restartUntil;
        end += packet.isPresent() ? size : stepAfterMiss();
      }
    }
    return ready.isEmpty() ? List.of() : ready.remove();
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

  /** Whether a packet ends here. If so, it goes back to the first of those that lead up to it. */
  private boolean locks() {
    if (!packets.hasIntactTrailer(buffer, end) || packets.read(buffer, end).isEmpty()) {
      return false;
    }
    for (int back = end - size; back >= size && base + back - size >= trustedUntil; back -= size) {
      end = packets.read(buffer, back).isPresent() ? back : end;
    }
    return true;
  }

  private boolean trusted(Packets.Packet packet) {
    if (packets.size().hasEcc()) {
      return true;
    }
    if (base + end == size) {
      return firstAfterReset(packet);
    }
    if (base + end < size + packets.size().trailerBytes()) {
      return false;
    }
    // Only the trailer before is needed, and the file may begin in the middle of its packet.
    byte[] before = new byte[size];
    System.arraycopy(
        buffer,
        end - size - packets.size().trailerBytes(),
        before,
        size - packets.size().trailerBytes(),
        packets.size().trailerBytes());
    return packets.read(before, size).filter(last -> packets.follows(packet, last)).isPresent();
  }

  private static boolean firstAfterReset(Packets.Packet packet) {
    return packet.first() && packet.frame() == 0 && packet.part() == 0;
  }

  private void take(Packets.Packet packet) {
    tries = 0;
    boolean seamless =
        base + end - size == trustedUntil
            && previous.map(last -> packets.follows(packet, last)).orElse(true);
    int gap = Math.floorMod(packet.frame() - frames, Packets.FRAME_NUMBERS);
    boolean started = trustedUntil > 0;
    trustedUntil = base + end;
    if (started) {
      checkGap(gap, packet);
    }
    if (packets.size().hasEcc()) {
      // Unless the frame before has ended, this one has begun already.
      if (gap == 0
          && packet.first()
          && previous.filter(last -> !last.register().last()).isPresent()) {
        throw wentBack(packet.frame());
      }
    } else if (started && !seamless && gap == 0 && packet.first()) {
      // The packet that vouches for this one has the number of a frame that is already out.
      throw wentBack(packet.frame() - 1);
    }
    closed = packet.closing();
    previous = Optional.of(packet);
    corrections = corrections.plus(packet.corrected());
    IntStream.range(0, gap).forEach(n -> drop());
    // A frame is whole only from its first packet on, with no seam in it.
    if (packet.first() || !seamless) {
      gathered.clear();
    }
    for (Register each :
        packet.first() || !gathered.isEmpty() ? packet.registers() : List.<Register>of()) {
      framing
          .fault(gathered.size(), each.last(), each.overflow(), each.dropped())
          .or(() -> LongFrames.fault(stream, gathered.size()))
          .ifPresent(
              fault -> {
                throw refuse(fault);
              });
      gathered.add(each);
    }
    Register register = packet.register();
    if (register.last() && gathered.isEmpty()) {
      drop();
    } else if (register.last()) {
      deliver(List.copyOf(gathered));
    }
  }

  /** Numbers that fall are a reset, or a gap in which they wrapped. */
  private void checkGap(int gap, Packets.Packet packet) {
    long expected = frames % Packets.FRAME_NUMBERS;
    boolean fell = packet.frame() < expected;
    if (closed
        || gap >= MAX_GAP
        || (fell
            && gap > SHORT_GAP
            && (restartUntil == base + end - size || firstAfterReset(packet)))) {
      throw wentBack(packet.frame());
    }
    if (fell && gap > SHORT_GAP && doubts.isEmpty()) {
      doubts.add(
          Names.format(
              "%s: byte %d: the frame numbers fall from %d to %d. That is read as a gap of %,d dropped frames; if the core was reset there, all later frame numbers are too high",
              name, base + end - size, expected, packet.frame(), gap));
    }
  }

  /** A valid packet straight after a trusted one, which it does not follow. */
  private void checkStranger(Packets.Packet packet) {
    int gap = Math.floorMod(packet.frame() - frames, Packets.FRAME_NUMBERS);
    if (trustedUntil > 0
        && base + end - size == trustedUntil
        && packet.first()
        && (gap >= Packets.FRAME_NUMBERS - SHORT_GAP
            || (firstAfterReset(packet) && gap > SHORT_GAP))) {
      throw wentBack(packet.frame());
    }
  }

  private InputException wentBack(int frame) {
    return refuse(
        "the frame numbers go back, from "
            + frames % Packets.FRAME_NUMBERS
            + " to "
            + Math.floorMod(frame, Packets.FRAME_NUMBERS)
            + "; was the core reset? Decode each run from a file of its own");
  }

  private void finish() {
    finished = true;
    if (trustedUntil == 0) {
      throw new InputException(
          name,
          packets.size().hasEcc()
              ? Names.format(
                  "holds no packet of this design in its first %,d byte(s); it is of another design or another rtl.correct_flips, or too damaged",
                  Math.min(base + end, base + filled))
              : "holds no packet of this design; it is of another design, or shorter than two packets of "
                  + size
                  + " bytes");
    }
    if (tries > 2L * size) {
      doubts.add(
          Names.format(
              "%s: the last %,d bytes hold no valid packet; they count as one dropped frame, but may be more",
              name, base + filled - trustedUntil));
    }
    if (!gathered.isEmpty() || trustedUntil < base + filled) {
      drop();
    }
  }

  /** A packet that lost its end can be corrected with the next one's start, so look there too. */
  private int stepAfterMiss() {
    return tries == 1 && previous.isPresent() ? -size / 2 : 1;
  }

  private void drop() {
    deliver(List.of(Register.droppedMarker(stream.bits())));
  }

  private void deliver(List<Register> frame) {
    ready.add(frame);
    gathered.clear();
    frames++;
  }

  /** Reads on until the buffer reaches the place being tried, and keeps some packets before it. */
  private boolean available() {
    if (end <= filled) {
      return true;
    }
    int spent = Math.max(0, end - PACKETS_KEPT * size);
    System.arraycopy(buffer, spent, buffer, 0, filled - spent);
    base += spent;
    end -= spent;
    filled -= spent;
    try {
      filled += in.readNBytes(buffer, filled, buffer.length - filled);
    } catch (IOException e) {
      throw Failures.reading(name, e);
    }
    return end <= filled;
  }

  private InputException refuse(String cause) {
    return new InputException(name + ": byte " + (base + end - size), cause);
  }
}
