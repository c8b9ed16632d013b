package squats.hardware.cost;

import squats.hardware.rtl.Chip;
import squats.model.design.ChipTiming;
import squats.util.Names;

/** The estimated cost of one node of a network of chips. */
public record NodeEstimate(Chip chip, Resources resources) {
  public static NodeEstimate of(Estimate whole, Chip chip) {
    NodeCounts counts = new NodeCounts(chip, whole.target());
    return new NodeEstimate(
        chip,
        counts
            .priced(counts.section, whole.prices())
            .plus(chip.relay() ? Resources.NONE : whole.oneCore()));
  }

  /** How long a frame takes to leave a node, in words. */
  public static String latency(Chip chip) {
    ChipTiming timing = chip.core().timing();
    return Names.format(
            "at most %,d clock(s) from a frame's last sample to the last byte out of %s",
            timing.latency(chip.node()), chip.node())
        + (chip.relay()
            ? Names.format(", or %,d if a packet is missing", timing.latencyAtDeadline(chip.node()))
            : "");
  }
}
