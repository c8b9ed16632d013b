package squats.job.paper;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.special.Beta;
import squats.analysis.alternatives.BinarySymmetricChannel;
import squats.analysis.alternatives.ListScheme;
import squats.analysis.alternatives.Protection;
import squats.analysis.alternatives.Scheme;
import squats.analysis.trials.Interval;
import squats.analysis.trials.MonteCarlo;
import squats.analysis.trials.Source;
import squats.analysis.trials.TrialCounts;
import squats.model.decode.Decoders;
import squats.model.decode.Decoding;
import squats.model.design.Design;
import squats.model.design.Key;
import squats.model.design.Settings;
import squats.model.family.DesignRules;
import squats.model.family.Kinds;
import squats.model.family.Models;
import squats.model.link.BchCode;
import squats.model.link.PacketSize;
import squats.util.Progress;
import squats.util.SplitMix64;

/**
 * Counts wrong frames as more and more bits flip, for a wide hashed register, and for a coded list
 * and a syndrome packet of the same size. All get the same frames.
 */
final class FlipTrials {
  static final int SAMPLES = 1024;
  static final int EVENTS = 8;
  static final int ADC_BITS = 12;
  static final int BITS = 384;

  /** The strongest code for which the list leaves room. */
  static final BchCode CODE =
      BchCode.strongest(ListScheme.list(design(0).adc(), SAMPLES, EVENTS).bits(), BITS)
          .orElseThrow();

  private static final int LIST_FRAMES = 10_000;

  private FlipTrials() {}

  /** The wrong frames among some. */
  record Count(long wrong, long frames) {
    Reading rate() {
      Interval interval = Interval.ofRate(wrong, frames);
      return new Reading((double) wrong / (double) frames, interval.low(), interval.high());
    }
  }

  /** All schemes, with each bit flipped at this rate in percent. */
  record Trial(double percent, Count register, Count list, Count packet) {}

  static List<Trial> measure(Effort effort, int threads, Progress progress) {
    List<Double> rates =
        effort.quick()
            ? List.of(0.5, 2.0, 4.0, 5.0, 6.0)
            : List.of(0.5, 1.0, 2.0, 2.5, 3.0, 3.5, 4.0, 5.0, 6.0);
    List<Trial> trials = new ArrayList<>();
    for (double percent : rates) {
      progress.update("flipping bits", trials.size(), rates.size());
      TrialCounts counts =
          new MonteCarlo(
                  Models.of(design(percent)),
                  new Decoding(Decoders.ML, Decoding.DEFAULT_BUDGET, Effort.REPORT_SEED),
                  Source.UNIFORM,
                  EVENTS)
              .run(effort.frames(registerFrames(percent)), threads, sofar -> true);
      trials.add(
          new Trial(
              percent,
              new Count(counts.wrong(), counts.frames()),
              list(percent, effort.frames(LIST_FRAMES)),
              packet(percent, effort.frames(LIST_FRAMES), threads)));
    }
    return trials;
  }

  /** The list is wrong when more bits flip than its code corrects: the binomial tail. */
  static double listRate(double percent) {
    return Beta.regularizedBeta(
        percent / 100, CODE.corrects() + 1, CODE.length() - CODE.corrects());
  }

  static Count list(double percent, int frames) {
    Design design = design(percent);
    Scheme list =
        new ListScheme(
            ListScheme.list(design.adc(), SAMPLES, EVENTS), new Protection.Coded(CODE, 1, true));
    BinarySymmetricChannel wire = new BinarySymmetricChannel(percent / 100, percent / 100);
    long wrong = 0;
    for (int n = 0; n < frames; n++) {
      SplitMix64 random = SplitMix64.stream(~Effort.REPORT_SEED, n);
      double[] frame =
          AlternativeTrials.samples(Source.UNIFORM.draw(design, EVENTS, random), SAMPLES);
      wrong += Arrays.equals(frame, list.transmit(frame, wire, random)) ? 0 : 1;
    }
    return new Count(wrong, frames);
  }

  /** A syndrome register in the packet that corrects the most flips within the bits. */
  static Design packetDesign(double percent) {
    Design plain =
        DesignRules.validate(
            design(percent)
                .settings()
                .without(Key.BITS)
                .with(Key.KIND, "syndrome")
                .with(Key.OUTPUT_BITS, Byte.SIZE));
    int flips = 1;
    while (8 * PacketSize.of(plain).correcting(flips + 1).bytes() <= BITS) {
      flips++;
    }
    return DesignRules.with(plain, Key.CORRECT_FLIPS, flips);
  }

  private static Count packet(double percent, int frames, int threads) {
    Design design = packetDesign(percent);
    Decoding decoding =
        new Decoding(Kinds.decoding(design).decoder(), Decoding.DEFAULT_BUDGET, Effort.REPORT_SEED);
    TrialCounts counts =
        new MonteCarlo(Models.of(design), decoding, Source.UNIFORM, EVENTS)
            .run(frames, threads, sofar -> true);
    return new Count(counts.wrong(), counts.frames());
  }

  /** The most go to the rates at which wrong frames are rare but can still be met. */
  private static int registerFrames(double percent) {
    if (percent > 2 && percent < 4) {
      return percent <= 3 ? 60_000 : 24_000;
    }
    return percent < 5 ? 2000 : 600;
  }

  private static Design design(double percent) {
    return DesignRules.with(
        DesignRules.sizes(
            Settings.empty("paper")
                .with(Key.NAME, "paper")
                .with(Key.SAMPLES, SAMPLES)
                .with(Key.EVENTS, EVENTS)
                .with(Key.ADC_BITS, ADC_BITS)
                .with(Key.RANGE, List.of(-32768.0, 32768.0))
                .with(Key.THRESHOLD, 2000.0)
                .with(Key.KIND, "hashed")
                .with(Key.ZERO_TO_ONE, percent / 100)
                .with(Key.ONE_TO_ZERO, percent / 100)),
        Key.BITS,
        BITS);
  }
}
