package squats.codes.hashed;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import squats.model.codebook.Events;
import squats.model.codebook.Shape;
import squats.util.Bits;

/**
 * The part of a hashed codebook that its sizes decide; {@code docs/codes/hashed.md} specifies it.
 *
 * <p>The register is cut into blocks, and a codeword sets one bit in each. The hash bits choose
 * those bits: first the mixed address itself, which makes words distinct, then check bits. The
 * mixed address is cut into digits, and a block sees only the digits up to its level, so a decoder
 * can guess one digit at a time and drop most guesses early.
 *
 * @param selectBits m: a full block has 2^m bits
 */
public record HashLayout(
    int codeBits, int indexBits, int sensorBits, int selectBits, List<Block> blocks) {
  /** Sixty-four values, so that a decoder tests all of them in one long. */
  public static final int DIGIT_BITS = 6;

  private static final int MAX_SELECT_BITS = 10;

  /**
   * A run of 2^{@code width} register bits, chosen from by {@code width} hash bits.
   *
   * @param level the last digit that the block sees
   */
  public record Block(int offset, int width, int firstHashBit, int level) {
    public int size() {
      return 1 << width;
    }
  }

  /** The register must have at least two bits for each address bit. */
  public static HashLayout of(Shape shape) {
    int codeBits = Bits.width(shape.codes().top());
    int indexBits = Bits.width(shape.indexes() - 1);
    int sensorBits = Bits.width(shape.sensors() - 1);
    int m = Math.min(MAX_SELECT_BITS, Bits.width(shape.events()));
    while (m > 1
        && widths(shape.bits(), m).stream().mapToInt(w -> w).sum()
            < codeBits + indexBits + sensorBits) {
      m--;
    }
    HashLayout digits = new HashLayout(codeBits, indexBits, sensorBits, m, List.of());
    return new HashLayout(codeBits, indexBits, sensorBits, m, digits.place(shape));
  }

  public int addressBits() {
    return codeBits + indexBits + sensorBits;
  }

  public int hashBits() {
    return blocks.stream().mapToInt(Block::width).sum();
  }

  public int digits() {
    return (addressBits() + DIGIT_BITS - 1) / DIGIT_BITS;
  }

  /** Digits have six bits, but the first takes the remainder. */
  public int digitEnd(int digit) {
    return addressBits() - DIGIT_BITS * (digits() - 1 - digit);
  }

  public int digitStart(int digit) {
    return digit == 0 ? 0 : digitEnd(digit - 1);
  }

  public int digitWidth(int digit) {
    return digitEnd(digit) - digitStart(digit);
  }

  /** The share of a full block that this many events are expected to set. */
  public double fill(int events) {
    double empty = 1;
    for (int i = 0; i < events && empty > 0x1p-60; i++) {
      empty *= 1 - 1.0 / (1 << selectBits);
    }
    return 1 - empty;
  }

  public long address(long event) {
    return ((long) Events.sensor(event) << indexBits | Events.index(event)) << codeBits
        | Events.code(event);
  }

  public long event(long address) {
    long slot = address >>> codeBits;
    return Events.of(
        (int) (slot >>> indexBits),
        (int) (slot & ((1L << indexBits) - 1)),
        (int) address & ((1 << codeBits) - 1));
  }

  private static List<Integer> widths(int bits, int m) {
    List<Integer> widths = new ArrayList<>(Collections.nCopies(bits >> m, m));
    for (int w = m - 1; w >= 0; w--) {
      if ((bits >> w & 1) != 0) {
        widths.add(w);
      }
    }
    return widths;
  }

  private List<Block> place(Shape shape) {
    List<Integer> widths = widths(shape.bits(), selectBits);
    int[] levels = levels(widths.size(), shape.bits() >> selectBits, shape.events());
    List<Block> placed = new ArrayList<>();
    int offset = 0;
    int hashBit = 0;
    for (int r = 0; r < widths.size(); r++) {
      placed.add(new Block(offset, widths.get(r), hashBit, levels[r]));
      offset += 1 << widths.get(r);
      hashBit += widths.get(r);
    }
    return List.copyOf(placed);
  }

  /**
   * Gives each digit but the last just enough blocks to keep the decoder's guesses few. All others
   * go to the last level, where they tell apart addresses that differ in the last digit alone.
   */
  private int[] levels(int blocks, int full, int events) {
    int[] levels = new int[blocks];
    Arrays.fill(levels, digits() - 1);
    double fill = fill(events);
    double wanted = Math.max(128, 16.0 * events);
    double guesses = 1;
    int plain = 0;
    int checks = 0;
    int firstCheck = (addressBits() + selectBits - 1) / selectBits;
    for (int level = 0; level < digits() - 1; level++) {
      guesses *= 1 << digitWidth(level);
      for (; plain < full && (plain + 1) * selectBits <= digitEnd(level); plain++) {
        levels[plain] = level;
        guesses *= fill;
      }
      for (;
          guesses > wanted && firstCheck + checks < full && 8 * (plain + checks + 1) <= 5 * full;
          checks++) {
        levels[firstCheck + checks] = level;
        guesses *= fill;
      }
    }
    return levels;
  }
}
