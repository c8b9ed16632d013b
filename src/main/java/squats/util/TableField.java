package squats.util;

/** A field that is small enough to multiply by adding logarithms. */
final class TableField extends GaloisField {
  /** The tables of a larger field would outgrow the caches. */
  static final int MOST_TABLE_BITS = 16;

  /** That of 0 is two periods, so that any product with it lands among the zeros below. */
  private final int[] logarithms;

  /** Two periods of powers and then zeros, so that a sum of two logarithms is an index. */
  private final char[] powers;

  private final int period;

  TableField(int bits) {
    super(bits);
    period = period();
    logarithms = new int[period + 1];
    powers = new char[4 * period + 1];
    logarithms[0] = 2 * period;
    for (int n = 0, element = 1; n < period; n++, element = timesAlpha(element)) {
      logarithms[element] = n;
      powers[n] = (char) element;
      powers[n + period] = (char) element;
    }
  }

  @Override
  public int multiply(int a, int b) {
    return powers[logarithms[a] + logarithms[b]];
  }

  @Override
  public int alpha(long exponent) {
    return powers[Math.floorMod(exponent, period)];
  }

  @Override
  public int logarithm(int element) {
    return logarithms[element];
  }

  @Override
  public void addSeries(int[] sums, int first, int ratio) {
    int step = logarithms[ratio];
    for (int i = 0, exponent = logarithms[first]; i < sums.length && first != 0; i++) {
      sums[i] ^= powers[exponent];
      exponent = wrapped(exponent + step);
    }
  }

  @Override
  int inverse(int element) {
    return powers[period - logarithms[element]];
  }

  @Override
  void addScaled(int[] into, int at, int[] from, int start, int count, int scale) {
    int exponent = logarithms[scale];
    for (int i = 0; i < count; i++) {
      into[at + i] ^= powers[logarithms[from[start + i]] + exponent];
    }
  }

  @Override
  int evaluate(int[] coefficients, int point) {
    int step = logarithms[point];
    int sum = 0;
    for (int i = 0, exponent = 0; i < coefficients.length; i++) {
      sum ^= powers[logarithms[coefficients[i]] + exponent];
      exponent = wrapped(exponent + step);
    }
    return sum;
  }

  private int wrapped(int exponent) {
    int less = exponent - period;
    return less + (period & less >> 31);
  }
}
