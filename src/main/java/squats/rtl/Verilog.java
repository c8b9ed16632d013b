package squats.rtl;

import squats.codebook.Bits;

/** Sized literals and ranges, for templates. */
public final class Verilog {
  /** Such as {@code [7:0]}. */
  public String range(int width) {
    return "[" + (width - 1) + ":0]";
  }

  /** Such as {@code 8'd12}; the value must fit. */
  public String dec(int width, long value) {
    if (width < 1 || value < 0 || Bits.width(value) > width) {
      throw new IllegalArgumentException(value + " does not fit " + width + " bits");
    }
    return width + "'d" + value;
  }

  /** Such as {@code 8'h0c}. */
  public String hex(int width, long value) {
    return hex(width, new long[] {value});
  }

  /** A literal of any width. */
  public String hex(int width, long[] value) {
    return width + "'h" + Bits.hex(value, width);
  }

  /** A signal widened with zeros. */
  public String widen(String signal, int from, int to) {
    return from == to ? signal : "{" + dec(to - from, 0) + ", " + signal + "}";
  }
}
