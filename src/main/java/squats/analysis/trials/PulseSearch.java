package squats.analysis.trials;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import squats.io.recording.Signal;
import squats.model.design.Design;
import squats.model.design.Pulses;

/**
 * Finds a recording's pulses in its own values, with nothing of the converter or the hardware: a
 * pulse is a local extreme whose height and prominence both pass the threshold. A moving baseline
 * is the line through the medians of blocks of samples.
 */
public final class PulseSearch {
  private static final int SHORTEST_BLOCK = 64;

  /** A pulse's sample, and its height over the baseline. */
  public record Pulse(long at, double height) {}

  private PulseSearch() {}

  /** The pulses of each column, in order. */
  public static List<List<Pulse>> in(Signal signal, Design design) {
    Pulses pulses = design.pulses();
    int length = Math.max(SHORTEST_BLOCK, 2 << Math.min(12, pulses.tracking()));
    List<double[]> medians = pulses.tracking() > 0 ? medians(signal, length) : List.of();
    List<List<Pulse>> found =
        Stream.<List<Pulse>>generate(ArrayList::new).limit(signal.columns().size()).toList();
    List<List<Side>> sides =
        found.stream()
            .map(
                list ->
                    IntStream.of(1, -1)
                        .filter(pulses::passes)
                        .mapToObj(sign -> new Side(sign, design.adc().threshold(), list))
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
                          ? design.adc().baseline()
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

  private static List<double[]> medians(Signal signal, int length) {
    List<DoubleStream.Builder> medians =
        Stream.generate(DoubleStream::builder).limit(signal.columns().size()).toList();
    double[][] blocks = new double[medians.size()][length];
    long[] samples = {0};
    signal.forEach(
        (block, count) -> {
          for (int i = 0; i < count; i++) {
            int place = (int) (samples[0]++ % length);
            for (int c = 0; c < block.length; c++) {
              blocks[c][place] = block[c][i];
              if (place == length - 1) {
                medians.get(c).add(StatUtils.percentile(blocks[c], 50));
              }
            }
          }
        });
    for (int c = 0; c < blocks.length && samples[0] < length; c++) {
      medians.get(c).add(StatUtils.percentile(blocks[c], 0, (int) samples[0], 50));
    }
    return medians.stream().map(builder -> builder.build().toArray()).toList();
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
    private record Top(long at, double height, double lowestBefore) {}

    private final int sign;
    private final double threshold;
    private final List<Pulse> found;
    private final Deque<Top> tops = new ArrayDeque<>();
    private final Deque<Top> waiting = new ArrayDeque<>();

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
        found.add(new Pulse(top.at(), sign * top.height()));
      }
      double lowest = height;
      while (!tops.isEmpty() && tops.getLast().height() < height) {
        lowest = Math.min(lowest, tops.removeLast().lowestBefore());
      }
      Top top = new Top(at, height, tops.isEmpty() ? 0 : lowest);
      if (height - top.lowestBefore() > threshold) {
        waiting.addLast(top);
      }
      if (height == 0) {
        tops.clear();
      } else {
        tops.addLast(top);
      }
    }
  }
}
