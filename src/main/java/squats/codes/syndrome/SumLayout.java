package squats.codes.syndrome;

import java.util.List;
import java.util.stream.IntStream;
import squats.model.codebook.Shape;
import squats.model.design.EventCodes;
import squats.util.Bits;
import squats.util.GaloisField;

/**
 * What a syndrome register holds, and where. For each of some exponents j it has the sum of value ·
 * α^(j · place) over its events, and above them their count. This layout is frozen; {@code
 * docs/codes/syndrome.md} specifies it.
 *
 * @param zero an event's value is its code XOR this, so that no value is 0
 * @param binary whether 1 is the only value; the sums of even exponents are then squares of others
 */
public record SumLayout(int fieldBits, int valueBits, int zero, boolean binary, int events) {
  /** One sum, with its lowest bit in the register. */
  public record Sum(int exponent, int offset, int bits) {}

  static SumLayout of(Shape shape) {
    EventCodes codes = shape.codes();
    int zero = codes.zero() >= 0 ? codes.zero() : 1 << Bits.width(codes.top());
    int valueBits = Bits.width(codes.top() | zero);
    int placeBits = Bits.width((long) shape.sensors() * shape.indexes());
    return new SumLayout(
        Math.max(GaloisField.LEAST_BITS, Math.max(valueBits, placeBits)),
        valueBits,
        zero,
        valueBits == 1,
        shape.events());
  }

  /** All that the decoder needs are 2k exponents in a row, from this one. */
  int leastExponent() {
    return binary ? 1 : 1 - events;
  }

  /**
   * From the lowest bit up. The exponents are 0, 1, -1, 2, -2 and so on, since those near 0 take
   * the least logic; that of 0 is no wider than a value.
   */
  List<Sum> sums() {
    return IntStream.range(0, binary ? events : 2 * events)
        .mapToObj(
            n -> {
              if (binary) {
                return new Sum(2 * n + 1, n * fieldBits, fieldBits);
              }
              return n == 0
                  ? new Sum(0, 0, valueBits)
                  : new Sum(
                      n % 2 == 1 ? (n + 1) / 2 : -n / 2,
                      valueBits + (n - 1) * fieldBits,
                      fieldBits);
            })
        .toList();
  }

  /** The bits of all sums, above which the count starts. */
  public long sumBits() {
    return binary ? (long) events * fieldBits : valueBits + (2L * events - 1) * fieldBits;
  }

  public int countBits() {
    return Bits.width(events + 1L);
  }

  long bits() {
    return sumBits() + countBits();
  }
}
