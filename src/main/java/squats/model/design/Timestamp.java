package squats.model.design;

/** Where the time in each packet comes from: the values of {@code rtl.timestamp}. */
public enum Timestamp {
  NONE,
  /** The number of the frame's first sample since reset. */
  COUNT,
  /** What an input port says at that sample. */
  PORT;

  public static Timestamp of(Settings settings) {
    return settings.choice(Key.TIMESTAMP, NONE);
  }

  /** For hardware whose time always comes in on a port. */
  public static void refuseCount(Settings settings, String hardware) {
    if (of(settings) == COUNT) {
      throw settings.wrong(Key.TIMESTAMP, "\"port\" with " + hardware);
    }
  }

  /** Refuses what hardware on one chip cannot have. */
  public static void checkOnOneChip(Settings settings) {
    if (of(settings) != NONE && settings.number(Key.OUTPUT_BITS, 0) == 0) {
      throw settings.refuse(Key.TIMESTAMP, "travels in packets; set rtl.output_bits too");
    }
    if (of(settings) != NONE
        && settings.number(Key.SENSORS, 1) > 1
        && (of(settings) == PORT || settings.flag(Key.FRAME_SYNC))) {
      throw settings.refuse(
          Key.TIMESTAMP,
          "goes with network.sensors only as \"count\" and without rtl.frame_sync, since each sensor would have a time of its own; or set network.transport = \"packets\"");
    }
  }
}
