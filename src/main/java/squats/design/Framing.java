package squats.design;

import java.util.Optional;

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

  /** Why the encoder cannot have sent a register with these marks at this position in a frame. */
  public Optional<String> fault(int position, boolean last, boolean overflowed, boolean dropped) {
    int most = spills() ? (samples + events - 1) / events : groups;
    if (overflowed && spills()) {
      return Optional.of("an overflow mark, which a spill design never sets");
    }
    if (!last && position + 1 >= most) {
      return Optional.of("the frame goes on past its limit of " + most + " register(s)");
    }
    if (last && !dropped && !spills() && position + 1 < groups) {
      return Optional.of(
          "the frame ends after " + (position + 1) + " of its " + groups + " registers");
    }
    return Optional.empty();
  }

  public int longestGroup() {
    return groupLength(0);
  }

  public int groupLength(int group) {
    return samples / groups + (group < samples % groups ? 1 : 0);
  }

  /** The group that an index of the frame falls in. */
  public int groupOf(int index) {
    return Math.max(
        index / (samples / groups + 1), (index - samples % groups) / (samples / groups));
  }

  /** The index in the frame of the group's first sample. */
  public int groupStart(int group) {
    return group * (samples / groups) + Math.min(group, samples % groups);
  }
}
