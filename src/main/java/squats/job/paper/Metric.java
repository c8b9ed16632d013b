package squats.job.paper;

/** The two mean squared errors. */
enum Metric {
  IN_RANGE("in-range MSE"),
  TOTAL("total MSE");

  /**
   * A run that met no failure in n frames still allows 3 in n. One lost event outweighs the
   * rounding of thousands of frames, and a normal interval knows nothing of failures it never met.
   */
  private static final int UNSEEN_EVENTS = 3;

  /**
   * Where a few frames hold all the error, a normal interval reaches 0. By Markov's inequality, the
   * true mean is below this share of the measured one with no more than this chance.
   */
  private static final double TAIL = 0.025;

  private final String label;

  Metric(String label) {
    this.label = label;
  }

  String label() {
    return label;
  }

  /**
   * The mean and its 95% interval, whose upper end leaves room for a few more lost events, of the
   * source's variance 1. A list that has room for all events loses none on a clean link.
   */
  Reading read(Contender contender, Scenario scenario, Measurement found) {
    Measurement.Mse mse = this == TOTAL ? found.total() : found.inRange();
    boolean safe = contender.list() && !scenario.noisy() && scenario.actual() <= scenario.events();
    double unseen = safe ? 0 : (double) UNSEEN_EVENTS / scenario.size() / (double) found.frames();
    return new Reading(
        mse.mean(),
        Math.max(mse.interval().low(), TAIL * mse.mean()),
        Math.max(mse.interval().high(), mse.mean() + unseen));
  }
}
