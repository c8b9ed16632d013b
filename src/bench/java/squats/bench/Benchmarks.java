package squats.bench;

import java.io.IOException;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;
import squats.model.codebook.Events;
import squats.model.codebook.Shape;
import squats.model.encode.Model;
import squats.model.encode.Register;
import squats.util.SplitMix64;

/**
 * Runs the benchmarks and prints each beside the method of its class whose name starts with
 * "baseline".
 */
public final class Benchmarks {
  private Benchmarks() {}

  /** The argument is a pattern for benchmark names. */
  public static void main(String[] arguments) throws RunnerException, IOException {
    Collection<RunResult> results =
        new Runner(
                new OptionsBuilder()
                    .include(arguments[0])
                    .mode(Mode.AverageTime)
                    .timeUnit(TimeUnit.NANOSECONDS)
                    .forks(1)
                    .warmupIterations(3)
                    .warmupTime(TimeValue.seconds(1))
                    .measurementIterations(5)
                    .measurementTime(TimeValue.seconds(1))
                    .shouldFailOnError(true)
                    .verbosity(VerboseMode.SILENT)
                    .build())
            .run();
    Map<String, Double> nanos = new TreeMap<>();
    for (RunResult result : results) {
      String[] name = result.getParams().getBenchmark().split("\\.");
      String size =
          result.getParams().getParamsKeys().stream()
              .map(key -> "[" + result.getParams().getParam(key) + "]")
              .collect(Collectors.joining());
      nanos.put(
          name[name.length - 2] + size + " " + name[name.length - 1],
          result.getPrimaryResult().getScore());
    }
    if (nanos.containsKey("StoredDecode exact")) {
      nanos.put("StoredDecode baselineNumpy", StoredDecode.numpyNanos());
    }
    System.out.printf("%-52s %14s %14s%n", "benchmark", "ns each", "each second");
    nanos.forEach(
        (name, time) -> {
          System.out.printf(Locale.ROOT, "%-52s %,14.2f %,14.0f", name, time, 1e9 / time);
          String prefix = name.substring(0, name.indexOf(' ')) + " baseline";
          nanos.forEach(
              (other, base) -> {
                if (other.startsWith(prefix) && !name.startsWith(prefix)) {
                  System.out.printf(
                      Locale.ROOT,
                      "  %.3g x %s",
                      base / time,
                      other.substring(other.indexOf(' ') + 1));
                }
              });
          System.out.println();
        });
  }

  /** Registers of exactly k scattered events. */
  public static List<Register> registers(Model model, int count) {
    SplitMix64 random = new SplitMix64(1);
    Shape shape = model.codebook().shape();
    return Stream.generate(
            () -> {
              long[] events =
                  IntStream.of(random.distinct(shape.events(), shape.indexes()))
                      .mapToLong(
                          i ->
                              Events.of(
                                  0, i, shape.codes().code(random.below(shape.codes().count()))))
                      .toArray();
              return new Register(model.codebook().register(events), true, false, false);
            })
        .limit(count)
        .toList();
  }

  /** Noise below the threshold of 2000, and one event in {@code spacing} samples on average. */
  static double[] signal(int samples, int spacing) {
    SplitMix64 random = new SplitMix64(1);
    return DoubleStream.generate(
            () ->
                random.below(spacing) == 0 ? 2500 + 5000 * random.unit() : 300 * random.gaussian())
        .limit(samples)
        .toArray();
  }
}
