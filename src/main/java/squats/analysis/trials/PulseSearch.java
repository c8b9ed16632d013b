package squats.analysis.trials;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.ResizableDoubleArray;
import squats.io.recording.Signal;
import squats.model.design.Design;
import squats.model.design.Pulses;

/**
 * Finds a recording's pulses in its own values, with nothing of the converter or the hardware: a
 * pulse is a local extreme whose height and prominence both pass the threshold. A moving baseline
 * is the line through the medians of those blocks of samples that are not mostly pulse.
 */
public final class PulseSearch {
  private static final int SHORTEST_BLOCK = 64;

  /** A pulse may last so many times as long as a tracker waits. What lasts longer is a step. */
  private static final int LONGEST_PULSE = 32;

  /**
   * A pulse's extreme sample, and its height over the baseline. From {@code from} to {@code to} it
   * is within the threshold of that height.
   */
  public record Pulse(long at, double height, long from, long to) {
    public Pulse(long at, double height) {
      this(at, height, at, at);
    }
  }

  private PulseSearch() {}

  /** The pulses of each column, in order. */
  public static List<List<Pulse>> in(Signal signal, Design design) {
    Pulses pulses = design.pulses();
    int length = Math.max(SHORTEST_BLOCK, 2 << Math.min(12, pulses.tracking()));
    List<double[]> medians = pulses.tracking() > 0 ? medians(signal, length, design) : List.of();
    List<List<Pulse>> found =
        Stream.<List<Pulse>>generate(ArrayList::new).limit(signal.columns().size()).toList();
    List<List<Side>> sides =
        IntStream.range(0, found.size())
            .mapToObj(
                c ->
                    IntStream.of(1, -1)
                        .filter(pulses::passes)
                        .mapToObj(
                            sign -> new Side(sign, design.converter(c).threshold(), found.get(c)))
                        .toList())
            .toList();
    long[] start = {0};
    signal.forEach(
        (block, count) -> {
          for (int c = 0; c < block.length; c++) {
            for (int i = 0; i < count; i++) {
              long at = start[0] + i;
              double height =
                  block[c][i]
                      - (medians.isEmpty()
                          ? design.converter(c).baseline()
                          : between(medians.get(c), (at + 0.5) / length - 0.5));
              for (Side side : sides.get(c)) {
                side.add(at, height);
              }
            }
          }
          start[0] += count;
        });
    sides.forEach(both -> both.forEach(side -> side.add(start[0], 0)));
    found.forEach(list -> list.sort(Comparator.comparingLong(Pulse::at)));
    return found;
  }

  private static List<double[]> medians(Signal signal, int length, Design design) {
    List<Medians> columns =
        IntStream.range(0, signal.columns().size())
            .mapToObj(c -> new Medians(length, design.pulses(), design.converter(c).threshold()))
            .toList();
    signal.feed(columns);
    return columns.stream().map(Medians::all).toList();
  }

  /**
   * One column's baseline, block by block. A pulse is what outruns a running mean, and then comes
   * back to it.
   */
  private static final class Medians implements DoubleConsumer {
    private final Pulses pulses;
    private final double threshold;
    private final double[] block;
    private final ResizableDoubleArray medians = new ResizableDoubleArray();
    private long samples;
    private double mean;
    private long away;

    Medians(int length, Pulses pulses, double threshold) {
      block = new double[length];
      this.pulses = pulses;
      this.threshold = threshold;
    }

    @Override
    public void accept(double value) {
      mean = samples == 0 ? value : mean;
      if (Math.abs(value - mean) <= threshold) {
        // The blocks under a long pulse get the level from before it.
        for (long n = (samples - away) / block.length;
            away > block.length / 4 && n < medians.getNumElements();
            n++) {
          medians.setElement((int) n, mean);
        }
        mean += (value - mean) / (1 << pulses.tracking());
        away = 0;
      } else if (++away
          > (pulses.passes(value > mean ? 1 : -1) ? LONGEST_PULSE : 1L) << pulses.patienceBits()) {
        mean = value;
        away = 0;
      }
      block[(int) (samples++ % block.length)] = value;
      if (samples % block.length == 0) {
        medians.addElement(StatUtils.percentile(block, 50));
      }
    }

    double[] all() {
      return samples < block.length
          ? new double[] {StatUtils.percentile(block, 0, (int) samples, 50)}
          : medians.getElements();
    }
  }

  private static double between(double[] medians, double place) {
    int left = (int) Math.max(0, Math.min(medians.length - 1, place));
    int right = Math.min(medians.length - 1, left + 1);
    return medians[left] + (medians[right] - medians[left]) * Math.max(0, place - left);
  }

  /** The search on one side of the baseline. */
  private static final class Side {
    /**
     * A sample that nothing since has passed, and the lowest values on its way back to a higher
     * one.
     */
    private record Top(long at, double height, double lowestBefore, long from) {}

    private final int sign;
    private final double threshold;
    private final List<Pulse> found;
    private final Deque<Top> tops = new ArrayDeque<>();
    private final Deque<Top> waiting = new ArrayDeque<>();

    /** The samples that nothing since has fallen below, by their heights. */
    private final NavigableMap<Double, Long> floors = new TreeMap<>();

    private long lastRest = -1;

    Side(int sign, double threshold, List<Pulse> found) {
      this.sign = sign;
      this.threshold = threshold;
      this.found = found;
    }

    void add(long at, double signed) {
      double height = Math.max(0, sign * signed);
      while (!waiting.isEmpty() && waiting.getLast().height() < height) {
        waiting.removeLast();
      }
      while (!waiting.isEmpty() && waiting.getFirst().height() - height > threshold) {
        Top top = waiting.removeFirst();
        found.add(new Pulse(top.at(), sign * top.height(), top.from(), at - 1));
      }
      double lowest = height;
      while (!tops.isEmpty() && tops.getLast().height() < height) {
        lowest = Math.min(lowest, tops.removeLast().lowestBefore());
      }
      Map.Entry<Double, Long> foot =
          height > threshold ? floors.lowerEntry(height - threshold) : null;
      Top top =
          new Top(
              at,
              height,
              tops.isEmpty() ? 0 : lowest,
              1 + (foot == null ? lastRest : foot.getValue()));
      if (height - top.lowestBefore() > threshold) {
        waiting.addLast(top);
      }
      if (height == 0) {
        tops.clear();
        floors.clear();
        lastRest = at;
      } else {
        floors.tailMap(height).clear();
        floors.put(height, at);
        tops.addLast(top);
      }
    }
  }
}
