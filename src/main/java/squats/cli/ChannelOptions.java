package squats.cli;

import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import squats.design.Noise;
import squats.error.InputException;

/** The noise that a simulated link really has. */
final class ChannelOptions {
  @Option(
      names = {"-q", "--zero-to-one"},
      paramLabel = "Q",
      description = "The chance that a zero arrives as a one (default: the design's, or 0).")
  @Nullable Double zeroToOne;

  @Option(
      names = {"-u", "--one-to-zero"},
      paramLabel = "U",
      description = "The chance that a one arrives as a zero (default: the design's, or 0).")
  @Nullable Double oneToZero;

  Noise or(Noise assumed) {
    return new Noise(
        chance("--zero-to-one", zeroToOne, assumed.zeroToOne()),
        chance("--one-to-zero", oneToZero, assumed.oneToZero()));
  }

  private static double chance(String option, @Nullable Double given, double fallback) {
    double chance = given == null ? fallback : given;
    if (!(chance >= 0 && chance <= 1)) {
      throw new InputException(option, "must be from 0 to 1, not " + chance);
    }
    return chance;
  }
}
