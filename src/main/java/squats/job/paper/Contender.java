package squats.job.paper;

/** A curve's scheme, with the way in which its settings are chosen. */
enum Contender {
  PAPER_ML("Bernoulli, ML"),
  PAPER_COMA("Bernoulli, CoMa with ML's ε"),
  PROPOSITION_COMA("Bernoulli, CoMa by Proposition 1"),
  TUNED_COMA("Bernoulli, CoMa with tuned ε"),
  TUNED_ML("Bernoulli, ML with tuned l"),
  NOISY_COMA("Bernoulli, noisy CoMa"),
  CONSTANT_WEIGHT("constant weight, ML"),
  HASHED("hashed, ML"),
  SCALAR("scalar quantizer"),
  QIHT("QIHT, ±2"),
  FISTA("FISTA, ±2"),
  SCALED_QIHT("QIHT, scaled"),
  SCALED_FISTA("FISTA, scaled and refitted"),
  SHARED_FISTA("FISTA, scaled, b bits in all"),
  EVENT_LIST("event list");

  private final String label;

  Contender(String label) {
    this.label = label;
  }

  String label() {
    return label;
  }

  /** Whether it is an OR register, and no baseline. */
  boolean register() {
    return compareTo(SCALAR) < 0;
  }
}
