package squats.model.design;

/**
 * A sample on its way through the stages, in a long: its code, and above that what the last stage
 * marks it with.
 */
public final class Marks {
  /** It is an event whatever its code. */
  public static final long KEPT = 1L << Adc.MAX_BITS;

  private static final int MEASURES_OFFSET = Adc.MAX_BITS + 1;

  private Marks() {}

  public static int code(long sample) {
    return (int) (sample & (KEPT - 1));
  }

  /** The fields that {@link Measures} describes. */
  public static long measures(long sample) {
    return sample >>> MEASURES_OFFSET;
  }

  public static long measured(int code, long measures) {
    return code | measures << MEASURES_OFFSET;
  }

  public static boolean isEvent(long sample, EventCodes codes) {
    return codes.contains(code(sample)) || (sample & KEPT) != 0;
  }
}
