package squats.design;

/**
 * How samples are cut into frames, and frames into registers.
 *
 * @param samples T, the samples in a frame
 * @param events k, the most events that a register is designed for
 * @param groups runs of time in a frame, each with its own register; the longer ones come first
 */
public record Framing(int samples, int events, Overflow overflow, int groups) {
  /** What happens to event k + 1. */
  public enum Overflow {
    FLAG,
    SPILL
  }

  public boolean spills() {
    return overflow == Overflow.SPILL;
  }

  public int longestGroup() {
    return groupLength(0);
  }

  public int groupLength(int group) {
    return samples / groups + (group < samples % groups ? 1 : 0);
  }

  /** The index in the frame of the group's first sample. */
  public int groupStart(int group) {
    return group * (samples / groups) + Math.min(group, samples % groups);
  }
}
