package squats.model.codebook;

/** An event packed in a long, so that sorting longs sorts by sensor, index and code. */
public final class Events {
  public static final long SENSOR_MASK = -1L << 48;
  public static final long INDEX_MASK = 0xffff_ffffL << 16;

  /** Sensor and index: a slot holds at most one event. */
  public static final long SLOT_MASK = SENSOR_MASK | INDEX_MASK;

  private Events() {}

  public static long of(int sensor, int index, int code) {
    return (long) sensor << 48 | (long) index << 16 | code;
  }

  public static int sensor(long event) {
    return (int) (event >>> 48);
  }

  public static int index(long event) {
    return (int) (event >>> 16);
  }

  public static int code(long event) {
    return (int) event & 0xffff;
  }

  /** The same event, some samples later. */
  public static long delayed(long event, int samples) {
    return event + ((long) samples << 16);
  }
}
