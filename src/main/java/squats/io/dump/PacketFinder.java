package squats.io.dump;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import squats.error.InputException;
import squats.io.safe.Failures;
import squats.io.safe.Input;
import squats.model.link.Packets;
import squats.util.Names;

/**
 * Finds the packets in the bytes of a link, as soon as they are in. One without check bits counts
 * only if its trailer is valid and so is the one exactly a packet before it, with the number
 * before; so no register is made of the wrong bytes.
 */
final class PacketFinder {
  /** Correcting a packet at every byte is slow, so a file with none in so many tries is refused. */
  private static final int MOST_FIRST_TRIES = 1 << 19;

  /**
   * Correcting takes about a packet's bits times the flips that it allows. After so much work in
   * vain, only places with an intact trailer are tried.
   */
  private static final long PATIENCE = 500_000_000;

  /** From such a place, it goes back over up to so many packets whose trailers were not intact. */
  private static final int PACKETS_KEPT = 64;

  private static final int MOST_GREETING = 1 << 16;

  private final String name;
  private final InputStream in;
  private final Packets packets;
  private final int size;
  private final long thoroughTries;
  private final byte[] buffer;
  private int filled;

  /** Where in the buffer the next packet may end, and the file offset of the buffer's start. */
  private int end;

  private long base;
  private long trustedUntil;
  private long tries;
  private boolean ended;

  /**
   * A valid packet.
   *
   * @param start its offset in the file
   * @param adjoins whether it starts where the last trusted one ended
   */
  record Found(Packets.Packet packet, long start, boolean trusted, boolean adjoins) {}

  PacketFinder(String name, InputStream in, Packets packets) {
    this.name = name;
    this.in = in;
    this.packets = packets;
    size = packets.bytes();
    buffer = new byte[PACKETS_KEPT * size + (1 << 16)];
    thoroughTries =
        Math.max(2L * size, PATIENCE / 8 / size / Math.max(1, packets.size().corrects()));
    end = size;
  }

  /**
   * Whether a packet follows any text at a file's start, such as a board's greeting. Every packet
   * has a byte past ASCII.
   */
  static boolean findsOneIn(Input input, Packets packets) {
    byte[] head = input.head(MOST_GREETING + 2 * packets.bytes());
    int first =
        IntStream.range(0, head.length).filter(at -> head[at] < 0).findFirst().orElse(head.length);
    int size = packets.bytes();
    return IntStream.rangeClosed(Math.max(size, first), first == head.length ? 0 : head.length)
        .anyMatch(
            end ->
                packets.hasIntactTrailer(head, end)
                    && (packets.size().hasEcc()
                        ? packets.read(head, end).isPresent()
                        : end + size <= head.length && packets.hasIntactTrailer(head, end + size)));
  }

  /** Empty at the end. It refuses a file without a trusted packet. */
  Optional<Found> next() {
    while (true) {
      if (!available() && tries == 0 && trustedUntil > 0 && packets.size().hasEcc()) {
        tries++;
        end += stepAfterMiss();
      } else if (!available() || (tries > MOST_FIRST_TRIES && trustedUntil == 0)) {
        refuseIfEmpty();
        return Optional.empty();
      } else if (size < end
          && Arrays.equals(buffer, end - size - 1, end - 1, buffer, end - size, end)) {
        // An idle line repeats one byte, and that is no packet.
        end++;
      } else if (tries > thoroughTries && !locks()) {
        tries++;
        end++;
      } else {
        Optional<Found> found = attempt();
        if (found.isPresent()) {
          return found;
        }
      }
    }
  }

  /** After the end: the bytes that follow the last trusted packet. */
  long rest() {
    return base + filled - trustedUntil;
  }

  /** After the end: whether those have room for several packets. */
  boolean endsInJunk() {
    return tries > 2L * size;
  }

  static boolean firstAfterReset(Packets.Packet packet) {
    return packet.first() && packet.frame() == 0 && packet.part() == 0;
  }

  private Optional<Found> attempt() {
    tries += packets.size().hasEcc() ? 1 : 0;
    long start = base + end - size;
    Optional<Found> found =
        packets
            .read(buffer, end)
            .map(packet -> new Found(packet, start, trusted(packet), start == trustedUntil));
    if (found.isPresent() && found.get().trusted()) {
      tries = 0;
      trustedUntil = base + end;
      end += size;
    } else {
      end += stepAfterMiss();
    }
    return found;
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
    int trailer = packets.size().trailerBytes();
    if (packets.size().hasEcc()) {
      return true;
    }
    if (base + end == size) {
      return firstAfterReset(packet);
    }
    if (base + end < size + trailer) {
      return false;
    }
    // Only the trailer before is needed, and the file may begin in the middle of its packet.
    byte[] before = new byte[size];
    System.arraycopy(buffer, end - size - trailer, before, size - trailer, trailer);
    return packets.read(before, size).filter(last -> packets.follows(packet, last)).isPresent();
  }

  private void refuseIfEmpty() {
    if (trustedUntil == 0) {
      throw new InputException(
          name,
          packets.size().hasEcc()
              ? Names.format(
                  "holds no packet of this design in its first %,d byte(s); it is of another design or another rtl.correct_flips or rtl.timestamp, or too damaged",
                  Math.min(base + end, base + filled))
              : "holds no packet of this design; it is of another design, or shorter than two packets of "
                  + size
                  + " bytes");
    }
  }

  /** A packet that lost its end can be corrected with the next one's start, so look there too. */
  private int stepAfterMiss() {
    return tries == 1 && trustedUntil > 0 ? -size / 2 : 1;
  }

  /** Reads on until the buffer reaches the place being tried, and keeps some packets before it. */
  private boolean available() {
    while (end > filled && !ended) {
      int spent = end > buffer.length ? end - PACKETS_KEPT * size : 0;
      System.arraycopy(buffer, spent, buffer, 0, spent == 0 ? 0 : filled - spent);
      base += spent;
      end -= spent;
      filled -= spent;
      try {
        int count = in.read(buffer, filled, buffer.length - filled);
        ended = count < 0;
        filled += Math.max(0, count);
      } catch (IOException e) {
        throw Failures.reading(name, e);
      }
    }
    return end <= filled;
  }
}
