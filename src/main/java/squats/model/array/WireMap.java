package squats.model.array;

import java.util.List;
import java.util.function.IntConsumer;
import squats.util.Bits;

/**
 * Which wires each channel is tied to. It knows nothing of masks, and is safe to share between
 * threads. The templates of its family see it as {@code $map}.
 */
public interface WireMap {
  /** Finds channels by their wires. Each thread needs its own. */
  interface Finder {
    /** Gives every channel with at most so many low wires, up to 2, once and in any order. */
    void find(long[] wires, int misses, IntConsumer possible);
  }

  /**
   * The family's templates.
   *
   * @param folder it has {@code wires.vm}, {@code decoder.vm}, {@code wiring.h.vm}, and {@code
   *     PART.v.vm} for each part
   * @param wiresParts the modules that the wires need
   * @param decoderParts the modules that the decoder needs
   */
  record Sheets(String folder, List<String> wiresParts, List<String> decoderParts) {}

  int wires();

  /**
   * Puts a channel's wires into an array of {@link #wires} places, rising, and returns their count.
   */
  int wiresOf(int channel, int[] into);

  /** The count of a channel's wires. */
  int weight(int channel);

  Finder finder();

  /** So many hits in one clock are always certain; 0 if nothing is promised. */
  default int guaranteed() {
    return guaranteed(new long[Bits.longs(wires())], 0);
  }

  /** The same if these wires are ignored, and each channel must do without so many more. */
  int guaranteed(long[] ignored, int spared);

  /**
   * Text that fixes the whole wiring, given the channels. Fingerprints hash it, so it is frozen.
   */
  String identity();

  /** Its construction, for people. */
  String description();

  /** The names that a file gives the wires; empty if they have only numbers. */
  default List<String> wireNames() {
    return List.of();
  }

  /** Groups of channels that have the same wires. */
  default List<List<Integer>> twins() {
    return List.of();
  }

  /** What its file leaves open. */
  default List<String> doubts() {
    return List.of();
  }

  Sheets sheets();
}
