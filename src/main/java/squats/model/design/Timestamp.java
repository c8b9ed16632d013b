package squats.model.design;

/** Where the time in each packet comes from: the values of {@code rtl.timestamp}. */
public enum Timestamp {
  NONE,
  /** The number of the frame's first sample since reset. */
  COUNT,
  /** What an input port says at that sample. */
  PORT;

  /** Refuses one that the design's hardware cannot have. */
  static Timestamp of(Settings settings, boolean framed) {
    Timestamp chosen = settings.choice(Key.TIMESTAMP, NONE);
    boolean chips =
        "packets".equalsIgnoreCase(String.valueOf(settings.values().get(Key.TRANSPORT)));
    if (chosen == NONE) {
      return chosen;
    }
    if (!framed && !chips) {
      throw settings.refuse(Key.TIMESTAMP, "travels in packets; set rtl.output_bits too");
    }
    if (chips || settings.has(Key.COLUMNS)) {
      if (chosen == COUNT) {
        throw settings.wrong(
            Key.TIMESTAMP,
            "\"port\" with "
                + (chips
                    ? "network.transport = \"packets\", whose time is frame_number"
                    : "array.columns, since an array's time is s_axis_tuser"));
      }
    } else if (Network.of(settings).distributed()
        && (chosen == PORT || settings.flag(Key.FRAME_SYNC))) {
      throw settings.refuse(
          Key.TIMESTAMP,
          "goes with network.sensors only as \"count\" and without rtl.frame_sync, since each sensor would have a time of its own; or set network.transport = \"packets\"");
    }
    return chosen;
  }
}
