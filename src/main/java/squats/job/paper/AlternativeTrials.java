package squats.job.paper;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import squats.analysis.alternatives.CompressAndQuantize;
import squats.analysis.alternatives.Fista;
import squats.analysis.alternatives.ListScheme;
import squats.analysis.alternatives.Protection;
import squats.analysis.alternatives.Qiht;
import squats.analysis.alternatives.Recovery;
import squats.analysis.alternatives.ScalarQuantizer;
import squats.analysis.alternatives.Scheme;
import squats.analysis.alternatives.Sensing;
import squats.analysis.trials.Interval;
import squats.analysis.trials.Source;
import squats.model.design.Adc;
import squats.model.design.Design;
import squats.model.encode.Model;
import squats.model.link.BchCode;
import squats.util.Names;
import squats.util.SplitMix64;

/**
 * Chooses a baseline's settings on the tuning frames, and measures it on others: the first of those
 * that the registers get.
 */
final class AlternativeTrials {
  private static final int MOST_DEPTH = 10;
  private static final long MATRIX_SEED = 3;

  private final Effort effort;
  private final Map<List<Integer>, Sensing> matrices = new ConcurrentHashMap<>();

  /** A scheme, with the bits that one link carries for a frame. */
  record Candidate(String settings, int bits, Scheme scheme) {}

  AlternativeTrials(Effort effort) {
    this.effort = effort;
  }

  /** Empty if the bits are too few for the scheme. */
  Optional<Measurement> measure(Contender contender, Scenario scenario) {
    List<Candidate> left = candidates(contender, scenario);
    int frames =
        effort.frames(
            contender.list() ? 9000 : scenario.sensors() > 1 || scenario.events() > 3 ? 240 : 600);
    // Each round keeps the best quarter, and gives it three times the frames.
    int first = Math.max(3, frames / Math.max(30, left.size()));
    for (int round = first; left.size() > 1; round *= 3) {
      Map<Candidate, Double> errors = new HashMap<>();
      for (Candidate candidate : left) {
        errors.put(
            candidate,
            run(candidate, scenario.expected(), round, Effort.TUNING_SEED).inRange().mean());
      }
      left =
          left.stream()
              .sorted(Comparator.comparingDouble(c -> errors.getOrDefault(c, Double.NaN)))
              .limit((left.size() + 3) / 4)
              .toList();
    }
    return left.stream().findFirst().map(best -> run(best, scenario, frames, Effort.REPORT_SEED));
  }

  List<Candidate> candidates(Contender contender, Scenario scenario) {
    int depth = scenario.bits() / scenario.size();
    return switch (contender) {
      case SCALAR ->
          depth == 0
              ? List.of()
              : List.of(
                  new Candidate(
                      Names.count(depth, "bit") + " a sample",
                      depth * scenario.size(),
                      new ScalarQuantizer(depth, Scenario.LIMIT)));
      case EVENT_LIST -> converters().flatMap(adc -> lists(adc, scenario)).toList();
      case CODED_LIST -> converters().flatMap(adc -> codedLists(adc, scenario)).toList();
      default -> compressors(contender, scenario);
    };
  }

  /** The finest converter is the registers' finest. */
  private static Stream<Adc> converters() {
    return IntStream.rangeClosed(2, 12)
        .mapToObj(
            depth ->
                new Adc(
                    (1 << depth) - 2, -Scenario.LIMIT, Scenario.LIMIT, 0, 0, Adc.Interface.BINARY));
  }

  private static int listBits(Adc adc, Scenario scenario) {
    return list(adc, scenario).bits();
  }

  private static Model list(Adc adc, Scenario scenario) {
    return ListScheme.list(adc, scenario.size(), scenario.events());
  }

  /** Bits that the entries leave over go into repetition. */
  private static Stream<Candidate> lists(Adc adc, Scenario scenario) {
    int once = listBits(adc, scenario);
    int repeats = Math.min(scenario.bits() / once, scenario.noisy() ? Integer.MAX_VALUE : 1);
    return repeats == 0
        ? Stream.empty()
        : Stream.of(
            new Candidate(
                Names.format("l = %d; each bit %d time(s)", adc.levels(), repeats),
                once * repeats,
                new ListScheme(list(adc, scenario), new Protection.Repeated(repeats))));
  }

  /** For each number of repeats, the strongest code that fits, with both answers to a failure. */
  private static Stream<Candidate> codedLists(Adc adc, Scenario scenario) {
    int once = listBits(adc, scenario);
    List<Candidate> lists = new ArrayList<>();
    for (int repeats = 1; repeats * once < scenario.bits(); repeats++) {
      for (BchCode code : BchCode.strongest(once, scenario.bits() / repeats).stream().toList()) {
        for (boolean discards : List.of(true, false)) {
          lists.add(
              new Candidate(
                  Names.format(
                      "l = %d; BCH(%d, %d) corrects %d; each bit %d time(s); a failed word is %s",
                      adc.levels(),
                      code.length(),
                      once,
                      code.corrects(),
                      repeats,
                      discards ? "discarded" : "read as it is"),
                  code.length() * repeats,
                  new ListScheme(
                      list(adc, scenario), new Protection.Coded(code, repeats, discards))));
        }
      }
    }
    return lists.stream();
  }

  /**
   * The paper takes 6k to 20k projections. The scaled schemes may take fewer, and choose their
   * range.
   */
  private List<Candidate> compressors(Contender contender, Scenario scenario) {
    boolean scaled = contender != Contender.QIHT && contender != Contender.FISTA;
    int k = scenario.events();
    int bits =
        contender == Contender.SHARED_FISTA
            ? scenario.bits() / scenario.sensors()
            : scenario.bits();
    int busiest = (k + scenario.sensors() - 1) / scenario.sensors();
    double deviation = Math.sqrt(busiest);
    List<Candidate> candidates = new ArrayList<>();
    for (int depth = 1; depth <= MOST_DEPTH; depth++) {
      int rows = Math.min(20 * k, bits / depth);
      if (rows < (scaled ? 4 * busiest : 6 * k)
          || (depth < MOST_DEPTH && bits / (depth + 1) >= rows)) {
        continue;
      }
      Sensing sensing =
          matrices.computeIfAbsent(
              List.of(scenario.sensors(), scenario.samples(), rows),
              key -> new Sensing(key.get(0), key.get(1), key.get(2), MATRIX_SEED));
      for (double limit :
          scaled
              ? List.of(2 * deviation, (depth <= 2 ? 1.4 : 3.5) * deviation)
              : List.of(Scenario.LIMIT)) {
        for (Map.Entry<String, Recovery> recovery : recoveries(contender, k)) {
          candidates.add(
              new Candidate(
                  Names.format(
                      "%d projections of %d bit(s) within %.2g; %s",
                      rows, depth, limit, recovery.getKey()),
                  rows * depth,
                  new CompressAndQuantize(
                      sensing, new ScalarQuantizer(depth, limit), recovery.getValue())));
        }
      }
    }
    return candidates;
  }

  private static List<Map.Entry<String, Recovery>> recoveries(Contender contender, int events) {
    if (contender == Contender.QIHT || contender == Contender.SCALED_QIHT) {
      return (contender == Contender.QIHT ? Stream.of(0.6, 1.2, 2.4) : Stream.of(0.3, 0.6, 1.2))
          .map(step -> Map.<String, Recovery>entry("step " + step, new Qiht(events, step, 60)))
          .toList();
    }
    return (contender == Contender.FISTA ? Stream.of(0.03, 0.1, 0.3, 0.7) : Stream.of(0.02, 0.15))
        .map(
            penalty ->
                Map.<String, Recovery>entry(
                    "penalty " + penalty,
                    new Fista(penalty, contender == Contender.FISTA ? 0 : events, 150)))
        .toList();
  }

  /**
   * For the in-range error the output is clipped like the input, so that following a peak costs
   * nothing.
   */
  private static Measurement run(Candidate candidate, Scenario scenario, int frames, long seed) {
    Design source = scenario.atRate(4).design("bernoulli", 2).orElseThrow();
    SummaryStatistics inRange = new SummaryStatistics();
    SummaryStatistics total = new SummaryStatistics();
    for (int n = 0; n < frames; n++) {
      SplitMix64 random = SplitMix64.stream(~seed, n);
      double[] frame =
          samples(Source.GAUSSIAN.draw(source, scenario.actual(), random), scenario.size());
      double[] received = candidate.scheme().transmit(frame, scenario.wire(), random);
      inRange.addValue(error(frame, received, Scenario.LIMIT));
      total.addValue(error(frame, received, Double.POSITIVE_INFINITY));
    }
    return new Measurement(
        candidate.settings(), frames, OptionalLong.empty(), mse(inRange), mse(total));
  }

  /** A drawn frame with its zeros. */
  static double[] samples(Source.Frame drawn, int size) {
    double[] frame = new double[size];
    for (int i = 0; i < drawn.places().length; i++) {
      frame[drawn.places()[i]] = drawn.values()[i];
    }
    return frame;
  }

  private static double error(double[] sent, double[] received, double limit) {
    double sum = 0;
    for (int i = 0; i < sent.length; i++) {
      double error =
          Math.max(-limit, Math.min(limit, sent[i]))
              - Math.max(-limit, Math.min(limit, received[i]));
      sum += error * error;
    }
    return sum / sent.length;
  }

  private static Measurement.Mse mse(SummaryStatistics errors) {
    return new Measurement.Mse(
        errors.getMean(), Interval.ofMean(errors.getSum(), errors.getSumsq(), errors.getN()));
  }
}
