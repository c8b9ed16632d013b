package squats.planner;

import java.util.Comparator;
import java.util.Map;
import java.util.NavigableMap;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.DoubleConsumer;
import org.apache.commons.math3.stat.StatUtils;
import squats.analysis.trials.Fillers;
import squats.io.recording.Signal;
import squats.model.design.Pulses;

/**
 * How far a recording's pulses reach on each side, but for the few highest, which may be dropouts
 * or glitches. The recording is judged in blocks, each by its extreme on that side, and without its
 * fillers.
 */
final class Heights {
  private static final int BLOCK = 256;

  /** Two blocks are left out, and one more for each so many that have a pulse. */
  private static final int BLOCKS_TO_AN_ODD_ONE = 25;

  /** Heights are counted by their exponent and their first six bits. */
  private static final int DROPPED_BITS = 46;

  /** A side that reaches under a quarter as far as the other has only ringing. */
  private static final int RINGING = 4;

  private final Side above = new Side();
  private final Side below = new Side();
  private final OptionalDouble baseline;
  private final double threshold;

  /** Without a fixed baseline, each block's median is its own. */
  Heights(Signal signal, OptionalDouble baseline, double threshold) {
    this.baseline = baseline;
    this.threshold = threshold;
    for (Blocks column : Fillers.without(signal, Blocks::new).columns()) {
      column.endBlock();
      above.add(column.up);
      below.add(column.down);
    }
  }

  Pulses.Polarity polarity() {
    return outweighs(above, below)
        ? Pulses.Polarity.POSITIVE
        : outweighs(below, above) ? Pulses.Polarity.NEGATIVE : Pulses.Polarity.BOTH;
  }

  /** A side with many pulses of its own stays, however far some dropouts reach on the other. */
  private boolean outweighs(Side one, Side other) {
    return usual(one) > RINGING * usual(other) && 2 * other.lone <= count(one.heights);
  }

  /** How far the pulses of either side reach. */
  double usual() {
    return Math.max(usual(above), usual(below));
  }

  /** The blocks with more than ringing on the side that {@link #polarity} leaves out. */
  long leftOut() {
    return polarity() == Pulses.Polarity.BOTH
        ? 0
        : count(
            (polarity() == Pulses.Polarity.POSITIVE ? below : above)
                .heights.headMap(usual() / RINGING));
  }

  private double usual(Side side) {
    long blocks = Math.max(count(above.heights), count(below.heights));
    long odd = Math.min((blocks - 1) / 2, 2 + blocks / BLOCKS_TO_AN_ODD_ONE);
    for (Map.Entry<Double, Long> height : side.heights.entrySet()) {
      odd -= height.getValue();
      if (odd < 0) {
        return height.getKey();
      }
    }
    return 0;
  }

  private static long count(Map<Double, Long> side) {
    return side.values().stream().mapToLong(Long::longValue).sum();
  }

  /** The blocks that pass the threshold on one side. */
  private static final class Side {
    private final NavigableMap<Double, Long> heights = new TreeMap<>(Comparator.reverseOrder());

    /** Those that are no ringing of a pulse on the other side. */
    private long lone;

    /** How far ringing may still reach in the next block, as it dies away. */
    private double ringing;

    /** Both heights are 0 where they do not pass the threshold. */
    void note(double height, double opposite) {
      if (height > 0) {
        heights.merge(
            Double.longBitsToDouble(
                Double.doubleToLongBits(height) >> DROPPED_BITS << DROPPED_BITS),
            1L,
            Long::sum);
      }
      boolean own = height > Math.max(ringing, opposite);
      lone += own ? 1 : 0;
      ringing = Math.max(opposite, own ? 0 : height);
    }

    void add(Side column) {
      column.heights.forEach((height, blocks) -> heights.merge(height, blocks, Long::sum));
      lone += column.lone;
    }
  }

  private final class Blocks implements DoubleConsumer {
    private final Side up = new Side();
    private final Side down = new Side();
    private final double[] block = new double[BLOCK];
    private int held;

    @Override
    public void accept(double value) {
      block[held++] = value;
      if (held == BLOCK) {
        endBlock();
      }
    }

    void endBlock() {
      if (held > 0) {
        double level = baseline.orElseGet(() -> StatUtils.percentile(block, 0, held, 50));
        double height = past(StatUtils.max(block, 0, held) - level);
        double depth = past(level - StatUtils.min(block, 0, held));
        up.note(height, depth);
        down.note(depth, height);
      }
      held = 0;
    }

    private double past(double height) {
      return height > threshold ? height : 0;
    }
  }
}
