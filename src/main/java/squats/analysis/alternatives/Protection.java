package squats.analysis.alternatives;

import java.util.BitSet;
import java.util.Optional;
import squats.model.link.BchCode;
import squats.util.SplitMix64;

/** How a message is guarded against flipped bits. */
public interface Protection {
  /** What the receiver makes of a message of this many bits; empty if it discards the message. */
  Optional<BitSet> send(BitSet message, int bits, BinarySymmetricChannel wire, SplitMix64 random);

  /** Each bit is sent this many times. */
  record Repeated(int repeats) implements Protection {
    @Override
    public Optional<BitSet> send(
        BitSet message, int bits, BinarySymmetricChannel wire, SplitMix64 random) {
      return Optional.of(wire.send(message, bits, repeats, random));
    }
  }

  /**
   * A BCH codeword, each bit of which is sent {@code repeats} times.
   *
   * @param discards whether a word that cannot be corrected is discarded, or read as it arrived
   */
  record Coded(BchCode code, int repeats, boolean discards) implements Protection {
    @Override
    public Optional<BitSet> send(
        BitSet message, int bits, BinarySymmetricChannel wire, SplitMix64 random) {
      BitSet word = wire.send(code.encode(message), code.length(), repeats, random);
      return code.decode(word).or(() -> discards ? Optional.empty() : Optional.of(code.data(word)));
    }
  }
}
