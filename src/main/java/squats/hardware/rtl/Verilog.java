package squats.hardware.rtl;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import squats.util.Bits;

/** Sized literals and ranges, for templates. */
public final class Verilog {
  private static final int PIECE_BITS = 256;
  private static final int SELECTS_A_LINE = 8;

  /** Such as {@code [7:0]}. */
  public String range(int width) {
    return "[" + (width - 1) + ":0]";
  }

  /** The bits from {@code low} up to this width, such as {@code [15:12]}. */
  public String above(int low, int width) {
    return "[" + (width - 1) + ":" + low + "]";
  }

  /** A word in the case of a constant's name. */
  public String upper(String word) {
    return word.toUpperCase(Locale.ROOT);
  }

  /** The bits that count from 0 to this value, and at least one. */
  public int bits(long max) {
    return Math.max(1, Bits.width(max));
  }

  /** How many values this many bits can have. */
  public int power(int bits) {
    return 1 << bits;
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

  /**
   * A long literal as the parts of a concatenation, the highest first, each short enough for a
   * line.
   */
  public List<String> pieces(int width, long[] value) {
    List<String> pieces = new ArrayList<>();
    for (int low = 0; low < width; low += PIECE_BITS) {
      pieces.add(
          hex(
              Math.min(PIECE_BITS, width - low),
              Arrays.copyOfRange(value, low / Long.SIZE, (low + PIECE_BITS) / Long.SIZE)));
    }
    return reversed(pieces);
  }

  /** Some bits of a signal, the first of them least significant, widened with zeros. */
  public String gather(String signal, List<Integer> bits, int width) {
    Deque<String> parts = new ArrayDeque<>();
    bits.forEach(bit -> parts.push(signal + "[" + bit + "]"));
    if (width > bits.size()) {
      parts.push(dec(width - bits.size(), 0));
    }
    return "{" + String.join(", ", parts) + "}";
  }

  /** The same as the lines of a concatenation, without its braces. */
  public List<String> lines(String signal, List<Integer> bits) {
    return split(reversed(bits), SELECTS_A_LINE).stream()
        .map(
            line ->
                line.stream()
                    .map(bit -> signal + "[" + bit + "]")
                    .collect(Collectors.joining(", ")))
        .toList();
  }

  /** In groups of 32. */
  public List<List<Integer>> words(List<Integer> bits) {
    return split(bits, Integer.SIZE);
  }

  private static List<List<Integer>> split(List<Integer> bits, int size) {
    return IntStream.iterate(0, from -> from < bits.size(), from -> from + size)
        .mapToObj(from -> bits.subList(from, Math.min(bits.size(), from + size)))
        .toList();
  }

  /** A vector in which these bits are set. */
  public long[] ones(int width, int[] bits) {
    long[] vector = new long[Bits.longs(width)];
    IntStream.of(bits).forEach(bit -> Bits.set(vector, bit));
    return vector;
  }

  /** The last first, as a concatenation lists them. */
  public <T> List<T> reversed(List<T> items) {
    List<T> reversed = new ArrayList<>(items);
    Collections.reverse(reversed);
    return reversed;
  }

  /** What tells vendors' tools which interface one of a module's ports belongs to. */
  public List<String> attributes(List<Port> ports, Port port) {
    return Bus.attributes(ports, port);
  }

  /** A signal widened with zeros. */
  public String widen(String signal, int from, int to) {
    return from == to ? signal : "{" + dec(to - from, 0) + ", " + signal + "}";
  }
}
