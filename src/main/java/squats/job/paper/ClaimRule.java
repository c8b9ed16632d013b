package squats.job.paper;

import static squats.job.paper.Reading.brief;

/** The values that bear a statement of the paper out: {@code least} to {@code most}. */
record ClaimRule(String text, double least, double most) {
  /** The paper averages 100 frames, so its values get this factor of room. */
  static final int FACTOR = 2;

  static ClaimRule near(double value) {
    return between(value / FACTOR, value * FACTOR);
  }

  static ClaimRule between(double least, double most) {
    return new ClaimRule(brief(least) + " to " + brief(most), least, most);
  }

  static ClaimRule atMost(double most) {
    return new ClaimRule("at most " + brief(most), 0, most);
  }

  static ClaimRule above(double limit) {
    return new ClaimRule("above " + brief(limit), Math.nextUp(limit), Double.POSITIVE_INFINITY);
  }

  /** Only a range that lies wholly inside the rule, or wholly outside, decides. */
  Agreement judge(Reading reading) {
    if (reading.high() < least) {
      return Agreement.LOWER;
    }
    if (reading.low() > most) {
      return Agreement.HIGHER;
    }
    return reading.low() >= least && reading.high() <= most
        ? Agreement.AGREES
        : Agreement.UNDECIDED;
  }
}
