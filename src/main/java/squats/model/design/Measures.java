package squats.model.design;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import squats.util.Bits;
import squats.util.Names;

/**
 * The fields that a peak carries besides its code, from the lowest: area, width and flags. One that
 * is not measured has no bits.
 */
public record Measures(int areaBits, int widthBits, int flagBits) {
  private static final int LEAST_WIDTH_BITS = 8;

  /** The bits of the flags, from the lowest. */
  public enum Flag {
    SATURATED,
    PILED_UP,
    TRUNCATED;

    public int bit() {
      return 1 << List.of(values()).indexOf(this);
    }
  }

  /** A width has room for twice the window, and an area for that many full-scale samples. */
  public static Measures of(Pulses pulses, Adc adc) {
    int width = Math.max(LEAST_WIDTH_BITS, Bits.width(pulses.window()) + 1);
    Set<Pulses.Measure> wanted = pulses.measures();
    return new Measures(
        wanted.contains(Pulses.Measure.AREA) ? width + adc.codeBits() : 0,
        wanted.contains(Pulses.Measure.WIDTH) ? width : 0,
        wanted.contains(Pulses.Measure.FLAGS) ? Flag.values().length : 0);
  }

  public int bits() {
    return areaBits + widthBits + flagBits;
  }

  /** A field that runs over has its highest value, and makes the pulse truncated. */
  public long pack(long area, long width, int flags) {
    boolean over =
        (areaBits > 0 && area > most(areaBits)) || (widthBits > 0 && width > most(widthBits));
    return Math.min(area, most(areaBits))
        | Math.min(width, most(widthBits)) << areaBits
        | ((flags | (over ? Flag.TRUNCATED.bit() : 0)) & most(flagBits)) << (areaBits + widthBits);
  }

  public long area(long fields) {
    return fields & most(areaBits);
  }

  public long width(long fields) {
    return fields >>> areaBits & most(widthBits);
  }

  public boolean has(long fields, Flag flag) {
    return (fields >>> (areaBits + widthBits) & flag.bit()) != 0;
  }

  private static long most(int bits) {
    return (1L << bits) - 1;
  }

  /** The bits that the hardware sums an area in, whether or not it is sent. */
  public int sumBits() {
    return areaBits > 0 ? areaBits : Adc.MAX_BITS;
  }

  /** The same for a width. */
  public int countBits() {
    return Math.max(1, widthBits);
  }

  /** The names of the flags that are set, joined by {@code +}. */
  public String flags(long fields) {
    return Stream.of(Flag.values())
        .filter(flag -> has(fields, flag))
        .map(Names::of)
        .collect(Collectors.joining("+"));
  }
}
