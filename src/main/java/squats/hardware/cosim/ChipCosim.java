package squats.hardware.cosim;

import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import squats.hardware.rtl.Core;
import squats.model.encode.Model;
import squats.model.encode.Register;
import squats.model.link.ChipPackets;
import squats.model.link.Outages;
import squats.util.SplitMix64;

/**
 * Simulates a network of chips, each node on a clock of its own. Made-up frames come first, while
 * links lose, flip and babble bytes and single nodes are reset. A run with no more than the wanted
 * outages follows.
 */
public record ChipCosim(Cosim cosim, Outages outages, OptionalLong frames, boolean allCodewords) {
  private static final int BITS_AT_FULL_SPEED = 100;

  /** The first run starts this many frames before the numbers wrap. */
  private static final int BEFORE_THE_WRAP = 12;

  /** Takes what reaches the sink in the last run: the bytes, and the registers that they hold. */
  public record Tap(IntConsumer bytes, Consumer<Register> registers) {
    public static final Tap NONE = new Tap(value -> {}, register -> {});
  }

  /** The last run plays the recording, or without one each codeword alone. */
  public Verdict run(
      Optional<Consumer<ChipDriver>> recording,
      Consumer<ChipDriver> atTheEnd,
      Tap tap,
      Optional<Simulator.Waveform> waveform) {
    Model model = cosim.model();
    Core core = new Core(model.design());
    long budget =
        cosim.simulator().clockBudget()
            / core.timing().links().sampleClocks()
            / (2 + (long) model.bits() / BITS_AT_FULL_SPEED + core.sensors() / 4);
    ChipScoreboard scoreboard = new ChipScoreboard(model);
    long[] words = {0};
    new Playback(cosim.simulator(), cosim.rtl(), Harness.ofChips(core), cosim.seed(), waveform)
        .run(
            scoreboard,
            pipes -> {
              ChipDriver driver = new ChipDriver(model, pipes, scoreboard, cosim.seed());
              Frames made =
                  new Frames(driver::code, model.design(), new SplitMix64(cosim.seed()), budget);
              Outages none = Outages.none(model.design());
              driver.begin(
                  ChipPackets.FRAME_NUMBERS - BEFORE_THE_WRAP,
                  none,
                  OptionalLong.of(cosim.seed()),
                  Tap.NONE);
              made.corners(() -> {});
              if (core.pulses().any()) {
                new PulseTrains(driver::code, model.design(), new SplitMix64(cosim.seed()))
                    .play(budget / 4);
                driver.finishFrame();
              }
              made.random(frames.orElse(Math.max(BEFORE_THE_WRAP, made.defaultFrames())), () -> {});
              driver.end();
              driver.begin(
                  0,
                  recording.isEmpty() ? outages : none,
                  OptionalLong.empty(),
                  recording.isEmpty() ? tap : Tap.NONE);
              RomImages.suspects(model, cosim.rtl()).forEach(made::alone);
              made.codewords(allCodewords);
              words[0] = made.wordsAlone();
              recording.ifPresent(
                  player -> {
                    driver.end();
                    driver.begin(0, outages, OptionalLong.empty(), tap);
                    player.accept(driver);
                  });
              atTheEnd.accept(driver);
              driver.end();
            });
    return scoreboard.verdict(
        cosim.simulator().version(), words[0], model.codebook().shape().size());
  }
}
