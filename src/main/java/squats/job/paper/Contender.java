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
  SYNDROME("syndrome"),
  SCALAR("scalar quantizer"),
  QIHT("QIHT, ±2"),
  FISTA("FISTA, ±2"),
  SCALED_QIHT("QIHT, scaled"),
  SCALED_FISTA("FISTA, scaled and refitted"),
  SHARED_FISTA("FISTA, scaled, b bits in all"),
  EVENT_LIST("event list"),
  CODED_LIST("event list with BCH");

  private final String label;

  Contender(String label) {
    this.label = label;
  }

  String label() {
    return label;
  }

  /** Its place in the charts' palette. Those that share a colour never share a chart. */
  int colour() {
    return switch (this) {
      case PAPER_ML, TUNED_ML, PROPOSITION_COMA -> 0;
      case CONSTANT_WEIGHT, TUNED_COMA -> 1;
      case HASHED -> 2;
      case QIHT -> 3;
      case FISTA, SCALED_FISTA -> 4;
      case SYNDROME -> 5;
      case CODED_LIST -> 6;
      default -> 7;
    };
  }

  boolean list() {
    return this == EVENT_LIST || this == CODED_LIST;
  }

  /** Whether it is a register, and no baseline. */
  boolean register() {
    return compareTo(SCALAR) < 0;
  }
}
