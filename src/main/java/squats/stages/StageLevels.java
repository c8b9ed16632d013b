package squats.stages;

import java.util.List;
import java.util.stream.Stream;
import squats.model.design.Intake;
import squats.model.stage.Levels;

/** The levels that stages ask for. */
final class StageLevels {
  private StageLevels() {}

  /** These, and the channel's zero if that varies. */
  static List<Levels.Level> withZero(Intake intake, Levels.Level... levels) {
    return Stream.concat(
            Stream.of(levels), intake.zerosVary() ? Stream.of(Levels.Level.ZERO) : Stream.empty())
        .toList();
  }

  /** Those of a stage that compares with the threshold. */
  static List<Levels.Level> toCompare(Intake intake) {
    return intake.levelsVary() ? withZero(intake, Levels.Level.THRESHOLD) : List.of();
  }
}
