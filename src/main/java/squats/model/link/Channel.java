package squats.model.link;

import java.util.ArrayList;
import java.util.List;
import squats.model.design.Noise;
import squats.model.encode.Register;
import squats.util.Bits;
import squats.util.SplitMix64;

/**
 * Flips register bits at random. The flips of a frame depend only on the seed and its number; marks
 * stay.
 */
public record Channel(Noise noise, int bits, long seed) {
  /** Keeps these draws apart from those of sources and decoders with the same seed. */
  private static final long SALT = 0x6e6f697365L;

  /** The registers of one frame as they arrive. */
  public List<Register> pass(long frame, List<Register> registers) {
    if (!noise.any()) {
      return registers;
    }
    SplitMix64 random = SplitMix64.stream(seed ^ SALT, frame);
    List<Register> received = new ArrayList<>();
    for (Register register : registers) {
      long[] flipped = register.bits().clone();
      for (int bit = 0; bit < bits && !register.dropped(); bit++) {
        double chance = Bits.get(register.bits(), bit) ? noise.oneToZero() : noise.zeroToOne();
        flipped[bit >>> 6] ^= (random.unit() < chance ? 1L : 0L) << bit;
      }
      received.add(register.withBits(flipped));
    }
    return received;
  }
}
