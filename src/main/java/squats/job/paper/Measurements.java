package squats.job.paper;

import java.util.Optional;

/** What a study measured. */
interface Measurements {
  /** Empty where the scheme does not fit the bits. */
  Optional<Measurement> find(Contender contender, Scenario scenario);

  default Optional<Reading> read(Metric metric, Contender contender, Scenario scenario) {
    return find(contender, scenario).map(found -> metric.read(contender, scenario, found));
  }
}
