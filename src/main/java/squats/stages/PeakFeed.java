package squats.stages;

import squats.model.design.EventCodes;
import squats.model.design.Intake;
import squats.model.stage.Levels;
import squats.model.stage.RunFollower;
import squats.model.stage.Stage;

/**
 * Gives a peak finder its threshold where that is a level, and for lanes only the samples that a
 * {@link RunFollower} keeps.
 */
final class PeakFeed implements Stage.Step {
  private final Stage.Step finder;
  private final Intake intake;
  private final Levels levels;
  private final RunFollower follower;
  private final int zero;
  private final long[] one = new long[1];
  private long[] converted = new long[0];

  PeakFeed(Stage.Step finder, EventCodes codes, Intake intake, Levels levels) {
    this.finder = finder;
    this.intake = intake;
    this.levels = levels;
    follower = new RunFollower(codes);
    zero = codes.zero();
  }

  @Override
  public void converted(long[] codes, int count) {
    converted = converted.length < count ? new long[count] : converted;
    System.arraycopy(codes, 0, converted, 0, count);
  }

  /** The baseline comes without a threshold, so that it ends any pulse. */
  @Override
  public void push(long[] codes, int count, int port) {
    int threshold = intake.levelsVary() ? levels.threshold() : port;
    for (int i = 0; i < count; i++) {
      boolean kept = !intake.parallel() || follower.keeps((int) codes[i], threshold);
      one[0] = converted[i];
      finder.converted(one, 1);
      one[0] = kept ? codes[i] : zero;
      finder.push(one, 1, kept ? threshold : 0);
      codes[i] = one[0];
    }
  }
}
