package squats.job.paper;

/** How a measurement stands to what the paper states. */
enum Agreement {
  AGREES("Agrees"),
  LOWER("Lower than stated"),
  HIGHER("Higher than stated"),
  UNDECIDED("Too few frames to tell"),
  NOT_STATED("Not in the paper");

  private final String text;

  Agreement(String text) {
    this.text = text;
  }

  String text() {
    return text;
  }
}
