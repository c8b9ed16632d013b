package squats.planner;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.DoubleConsumer;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import squats.io.recording.Signal;
import squats.model.design.Pulses;

/**
 * How far a recording's pulses reach on each side, but for the few highest, which may be dropouts
 * or glitches. The recording is judged in blocks, each by its extreme on that side.
 */
final class Heights {
  private static final int BLOCK = 256;

  /** Two blocks are left out, and one more for each so many that have a pulse. */
  private static final int BLOCKS_TO_AN_ODD_ONE = 25;

  /** Heights are counted by their exponent and their first six bits. */
  private static final int DROPPED_BITS = 46;

  /** A side that reaches under a quarter as far as the other has only ringing. */
  private static final int RINGING = 4;

  private final NavigableMap<Double, Long> above = new TreeMap<>(Comparator.reverseOrder());
  private final NavigableMap<Double, Long> below = new TreeMap<>(Comparator.reverseOrder());
  private final OptionalDouble baseline;
  private final double threshold;

  /** Without a fixed baseline, each block's median is its own. */
  Heights(Signal signal, OptionalDouble baseline, double threshold) {
    this.baseline = baseline;
    this.threshold = threshold;
    List<Blocks> columns = Stream.generate(Blocks::new).limit(signal.columns().size()).toList();
    signal.feed(columns);
    columns.forEach(Blocks::endBlock);
  }

  Pulses.Polarity polarity() {
    return usual(above) > RINGING * usual(below)
        ? Pulses.Polarity.POSITIVE
        : usual(below) > RINGING * usual(above) ? Pulses.Polarity.NEGATIVE : Pulses.Polarity.BOTH;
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
            (polarity() == Pulses.Polarity.POSITIVE ? below : above).headMap(usual() / RINGING));
  }

  private double usual(NavigableMap<Double, Long> side) {
    long blocks = Math.max(count(above), count(below));
    long odd = Math.min((blocks - 1) / 2, 2 + blocks / BLOCKS_TO_AN_ODD_ONE);
    for (Map.Entry<Double, Long> height : side.entrySet()) {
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

  private final class Blocks implements DoubleConsumer {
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
        note(above, StatUtils.max(block, 0, held) - level);
        note(below, level - StatUtils.min(block, 0, held));
      }
      held = 0;
    }

    private void note(Map<Double, Long> side, double height) {
      if (height > threshold) {
        side.merge(
            Double.longBitsToDouble(
                Double.doubleToLongBits(height) >> DROPPED_BITS << DROPPED_BITS),
            1L,
            Long::sum);
      }
    }
  }
}
