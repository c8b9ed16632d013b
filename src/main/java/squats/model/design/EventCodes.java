package squats.model.design;

/**
 * The codes from 0 to {@code top} that are events: all but one quiet run around {@code zero}. An
 * event code's rank is its position among them.
 */
public record EventCodes(int top, int zero, int quietLow, int quietHigh) {
  /** Every code from 0 to {@code top}, with no baseline among them. */
  public static EventCodes all(int top) {
    return new EventCodes(top, -1, top + 1, top);
  }

  public boolean contains(int code) {
    return (code >= 0 && code < quietLow) || (code > quietHigh && code <= top);
  }

  public int quietCount() {
    return quietHigh - quietLow + 1;
  }

  public int count() {
    return top + 1 - quietCount();
  }

  public int rank(int code) {
    return code < quietLow ? code : code - quietCount();
  }

  public int code(int rank) {
    return rank < quietLow ? rank : rank + quietCount();
  }

  /**
   * How many codes from the baseline's are still no events. If uneven levels make the sides differ,
   * the fewer.
   */
  public int reach() {
    int below = quietLow > 0 ? zero - quietLow : top;
    int above = quietHigh < top ? quietHigh - zero : top;
    return Math.min(below, above);
  }

  /**
   * Whether a code is an event exactly if it is further than {@link #reach} from the baseline's.
   */
  public boolean symmetric() {
    return quietLow == Math.max(0, zero - reach()) && quietHigh == Math.min(top, zero + reach());
  }
}
