package squats.cli;

import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import squats.model.design.Design;
import squats.model.design.Noise;
import squats.util.Ranges;

/** The noise that a simulated link really has. */
final class ChannelOptions {
  @Option(
      names = {"-q", "--zero-to-one"},
      paramLabel = "Q",
      description =
          "On a noisy link: the chance that a 0 arrives as a 1 (default: the design's, or 0). With a design, the decoder still assumes that design's noise.* keys.")
  @Nullable Double zeroToOne;

  @Option(
      names = {"-u", "--one-to-zero"},
      paramLabel = "U",
      description =
          "On a noisy link: the chance that a 1 arrives as a 0 (default: the design's, or 0).")
  @Nullable Double oneToZero;

  Noise or(Noise assumed) {
    return new Noise(
        zeroToOne == null ? assumed.zeroToOne() : Ranges.share("--zero-to-one", zeroToOne),
        oneToZero == null ? assumed.oneToZero() : Ranges.share("--one-to-zero", oneToZero));
  }

  Noise of(Design design) {
    return or(design.linkNoise());
  }
}
