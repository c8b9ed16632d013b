package squats.model.array;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.IntConsumer;
import squats.model.design.Addition;
import squats.model.stage.Bill;
import squats.util.Bits;

/**
 * Which wires each channel is tied to. It knows nothing of masks, and is safe to share between
 * threads. The templates of its family see it as {@code $map}.
 */
public interface WireMap {
  /** Finds channels by their wires. Each thread needs its own. */
  interface Finder {
    /**
     * Gives every channel with at most so many low wires, up to 2, once and in any order. On XOR
     * wires, it gives the set that has them, if there is one of up to k less so many.
     */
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

  /**
   * What is particular to XOR wires. An even number of them is high, whatever the hits.
   *
   * @param falseRate the chance that more than k random channels pass for other ones
   * @param room how many channels elimination may choose from, with a chance of 2^-24 for a wrong
   *     choice
   * @param latency the clocks that the gates take
   */
  record Parities(double falseRate, int room, int latency) {}

  default Addition addition() {
    return Addition.OR;
  }

  /** Empty unless the wires are XORs. */
  default Optional<Parities> parities() {
    return Optional.empty();
  }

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

  /**
   * Lists its gates, given the channels that are not masked, and how many are on each wire. Unless
   * a family knows better, the wires are taken for random ORs.
   */
  default void count(Bill bill, BitSet live, List<Integer> fanIn) {
    int channels = Math.max(1, live.cardinality());
    fanIn.forEach(inputs -> bill.gates("or", 0.5, inputs));
    // Where wires are dense, they share the ORs of neighbouring channels: of four, 11 sets have two
    // or more.
    double share = fanIn.stream().mapToInt(inputs -> inputs).average().orElse(0) / channels;
    double[] sets = {0, 0, 6, 4, 1};
    for (int size = 2; size < sets.length; size++) {
      double chance = Math.pow(share, size) * Math.pow(1 - share, 4 - size);
      bill.logic("shared", sets[size] * (1 - Math.pow(1 - chance, wires())) * channels / 8);
    }
    bill.gates("sets", wires() / 2.0, (1 - Math.pow(1 - share, 4)) * channels / 4);
  }
}
