package squats.model.stage;

import java.util.Collection;
import java.util.HashSet;
import java.util.Set;
import java.util.TreeSet;
import squats.model.design.EventCodes;
import squats.util.Bits;

/**
 * Takes the pieces of some hardware, for the cost model to price. Logic is counted under names of
 * the caller's choice, in amounts of about one look-up table. {@code scripts/fit-cost} finds each
 * name's price. A name belongs to its module, unless it has a dot: then all modules share it.
 */
public interface Bill {
  /** A longer delay line is in block RAM. */
  int LONGEST_SHIFT_REGISTER = 8;

  /** Where a memory's Verilog asks for it to be. */
  enum Style {
    BLOCK,
    FLIP_FLOPS,
    ANY
  }

  /**
   * The same bill for an inner module. Logic counts for the module whose flip-flops it feeds. That
   * of a module without any is measured with the next one.
   */
  Bill of(String module);

  Bill logic(String what, double count);

  /** A piece that has the same size in every design. */
  default Bill fixed(String what, int luts) {
    return logic(what, luts);
  }

  /** The inputs of a look-up table. */
  int tableInputs();

  /** So many gates, each with so many inputs. */
  Bill gates(String what, double count, double inputs);

  /** Flip-flops with a reset. */
  Bill state(long bits);

  /** Flip-flops with an enable and no reset. */
  Bill stored(long bits);

  /** Flip-flops with neither. */
  Bill plain(long bits);

  /** A shift register without a reset. */
  Bill shiftRegister(int depth, int width);

  /** A memory that is written, with its output register. An ASIC's is in flip-flops. */
  Bill memory(long words, int bits, Style style);

  /** A table with its output register, and the share of ones in it. */
  Bill rom(long words, int bits, double density, Style style);

  /** The test whether a number is below a constant; nothing if it always is, or never. */
  default Bill below(int bits, long bound) {
    return bound("below", bits, bound);
  }

  /** The same for above. */
  default Bill above(int bits, long bound) {
    return bound("above", bits, bound + 1);
  }

  /** The test whether a code is an event. */
  default Bill loud(EventCodes codes) {
    int bits = Bits.width(codes.top());
    return codes.quietCount() == 1
        ? gates("bound.equal", 1, bits)
        : below(bits, codes.quietLow())
            .above(bits, codes.quietHigh() < codes.top() ? codes.quietHigh() : -1);
  }

  /** What does not fit one look-up table takes a carry chain. */
  private Bill bound(String side, int bits, long bound) {
    if (bound <= 0 || bound >= 1L << bits) {
      return this;
    }
    return bits <= tableInputs()
        ? logic("bound.table", 1)
        : logic("bound." + side, bits / 2.0)
            .logic("bound.weight", (bits - Long.numberOfTrailingZeros(bound)) / 2.0);
  }

  /** Adding a constant to a number. Its low zeros cost nothing. */
  default Bill offset(int bits, long constant) {
    return logic("offset.bit", Math.max(0, bits - Long.numberOfTrailingZeros(constant)));
  }

  /**
   * For each mask, the parity of those bits of one word, joined with further inputs. Synthesis
   * builds balanced trees, and equal branches only once.
   */
  default Bill parities(String what, Collection<Long> masks, int further) {
    Set<Long> branches = new HashSet<>();
    for (long mask : new TreeSet<>(masks)) {
      gates(what, 0.5, Long.bitCount(mask) + further);
      for (int half = 1; half < Long.SIZE && mask >>> half != 0; half *= 2) {
        for (int at = 0; at < Long.SIZE; at += 2 * half) {
          long low = ((1L << half) - 1) << at;
          if ((mask & low) != 0 && (mask & low << half) != 0) {
            branches.add(mask & (low | low << half));
          }
        }
      }
    }
    return logic(what + "-branch", branches.size() / 4.0);
  }

  /** A delay line that steps with each sample. */
  default Bill ring(int depth, int width) {
    if (depth <= LONGEST_SHIFT_REGISTER) {
      return state(depth * (long) width);
    }
    int address = Bits.width(depth - 2L);
    fixed("ring.control", 5).logic("ring.address", 1.5 * address).logic("ring.bit", width / 2.0);
    return state(2L * address + width + 2).memory(depth - 1L, width, Style.BLOCK);
  }
}
