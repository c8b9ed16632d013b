package squats.io.dump;

/**
 * When a frame was.
 *
 * @param frame its number, which in a stamped capture only runs on
 * @param time that of its first sample
 * @param run the resets before it
 */
public record Place(long frame, long time, long run) {
  /** In a run without a gap, whose frames have so many samples. */
  public static Place of(long frame, int instants) {
    return new Place(frame, frame * instants, 0);
  }
}
