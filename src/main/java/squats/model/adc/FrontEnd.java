package squats.model.adc;

import java.math.BigInteger;
import squats.model.design.Adc;

/** The digital half of the converter: what the RTL makes of each word on {@code s_axis_tdata}. */
public record FrontEnd(Adc adc) {
  /** The bits that carry the sample. */
  public int bits() {
    return adc.port() == Adc.Interface.THERMOMETER ? adc.levels() : adc.codeBits();
  }

  /** The width of the port, padding included. */
  public int bytes() {
    return (bits() + 7) / 8;
  }

  /** The word that a faultless converter sends for a code. */
  public BigInteger word(int code) {
    return switch (adc.port()) {
      case BINARY -> BigInteger.valueOf(code);
      case TWOS_COMPLEMENT -> BigInteger.valueOf(code).flipBit(bits() - 1);
      case THERMOMETER -> BigInteger.ONE.shiftLeft(code).subtract(BigInteger.ONE);
    };
  }

  /** The code of any word. Padding is ignored. */
  public int code(BigInteger word) {
    return switch (adc.port()) {
      case BINARY -> Math.min(adc.levels(), word.intValue() & ((1 << bits()) - 1));
      case TWOS_COMPLEMENT -> word.flipBit(bits() - 1).intValue() & adc.levels();
      case THERMOMETER -> countVotes(word);
    };
  }

  /**
   * Each comparator votes with its two neighbours, which removes a lone bubble; the votes are
   * counted.
   */
  private int countVotes(BigInteger word) {
    int code = 0;
    for (int j = 0; j < adc.levels(); j++) {
      boolean below = j == 0 || word.testBit(j - 1);
      boolean above = j + 1 < adc.levels() && word.testBit(j + 1);
      code += vote(below, word.testBit(j), above);
    }
    return code;
  }

  /** 1 if most of a comparator and its two neighbours are set, and else 0. */
  static int vote(boolean below, boolean own, boolean above) {
    return (own ? below || above : below && above) ? 1 : 0;
  }
}
