package squats.io.dump;

import squats.io.text.Lines;
import squats.util.Bits;
import squats.util.Names;

/** A register as a line of hex. It has all its digits, so that a lost one is noticed. */
final class HexRegister {
  private HexRegister() {}

  /**
   * @param padded whether it may have more digits, as the port's padding gives a bare line
   * @param advice ends a refusal
   */
  static long[] read(Lines lines, String text, int bits, boolean padded, String advice) {
    String hex = text.regionMatches(true, 0, "0x", 0, 2) ? text.substring(2) : text;
    int digits = (bits + 3) / 4;
    try {
      long[] register = Bits.parseHex(hex, bits);
      if (hex.length() < digits || (!padded && hex.length() > digits)) {
        throw lines.refuse(
            Names.format(
                "the register has %d hex digit(s), not %d; the line is cut or damaged, or of another design%s",
                hex.length(), digits, advice));
      }
      return register;
    } catch (NumberFormatException e) {
      throw lines.refuse(e.getMessage() + advice);
    }
  }
}
