package squats.job.paper;

/**
 * How much work a study takes.
 *
 * @param divisor of every number of frames
 * @param codewords the most in a codebook
 */
public record Effort(int divisor, int codewords) {
  public static final Effort FULL = new Effort(1, 1 << 19);
  public static final Effort QUICK = new Effort(20, 1 << 15);

  /** Seeds the frames that choose a scheme's settings. */
  static final long TUNING_SEED = 2;

  /** Seeds the frames that are reported. */
  static final long REPORT_SEED = 1;

  int frames(int full) {
    return Math.max(4, full / divisor);
  }

  boolean quick() {
    return divisor > 1;
  }
}
