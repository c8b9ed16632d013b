package squats.job.paper;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import squats.util.Parallel;
import squats.util.Progress;

/**
 * Every point of some experiments, each measured once. No result depends on the number of threads.
 */
final class Results implements Measurements {
  private final Map<Point, Measurement> measured = new ConcurrentHashMap<>();

  private record Point(Contender contender, Scenario scenario) {}

  Results(List<Experiment> experiments, Effort effort, int threads, Progress progress) {
    List<Point> points =
        experiments.stream()
            .flatMap(e -> e.curves().stream())
            .flatMap(c -> c.scenarios().stream().map(s -> new Point(c.contender(), s)))
            .distinct()
            .toList();
    RegisterTrials registers = new RegisterTrials(effort);
    AlternativeTrials baselines = new AlternativeTrials(effort);
    AtomicInteger done = new AtomicInteger();
    try (Parallel<Point> parallel =
        new Parallel<>(
            threads,
            point -> progress.update("measuring", done.incrementAndGet(), points.size()))) {
      for (Point point : points) {
        parallel.submit(
            () -> {
              (point.contender().register()
                      ? registers.measure(point.contender(), point.scenario())
                      : baselines.measure(point.contender(), point.scenario()))
                  .ifPresent(found -> measured.put(point, found));
              return point;
            });
      }
      parallel.finish();
    }
  }

  @Override
  public Optional<Measurement> find(Contender contender, Scenario scenario) {
    return Optional.ofNullable(measured.get(new Point(contender, scenario)));
  }
}
