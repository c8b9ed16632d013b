package squats.api;

import java.util.Optional;
import java.util.OptionalInt;
import squats.analysis.trials.Load;
import squats.analysis.trials.Source;
import squats.job.Evaluation;
import squats.job.Outcome;
import squats.model.adc.Comparators;
import squats.model.decode.Decoding;
import squats.model.design.Design;
import squats.model.design.Noise;
import squats.model.encode.Model;
import squats.util.Parallel;
import squats.util.Progress;
import squats.util.Ranges;

/**
 * The random frames on which {@link Squats#evaluate} measures a design. It is immutable: each
 * method gives a changed copy.
 */
public final class Trials {
  private final long frames;
  private final Source source;
  private final OptionalInt events;
  private final Optional<Noise> channel;

  private Trials(long frames, Source source, OptionalInt events, Optional<Noise> channel) {
    this.frames = frames;
    this.source = source;
    this.events = events;
    this.channel = channel;
  }

  /** {@return this many frames of k Gaussian samples, with the flips that the design assumes} */
  public static Trials of(long frames) {
    return new Trials(
        Ranges.within("frames", frames, 1, Long.MAX_VALUE),
        Source.GAUSSIAN,
        OptionalInt.empty(),
        Optional.empty());
  }

  /** {@return the same from {@code gaussian}, {@code uniform} or {@code burst} frames} */
  public Trials source(String name) {
    return new Trials(frames, Ranges.choice("source", Source.class, name), events, channel);
  }

  /** {@return the same with this many events in a frame, in place of k in each group} */
  public Trials events(int count) {
    return new Trials(frames, source, OptionalInt.of(count), channel);
  }

  /** {@return the same on a link with these true chances of a flip} */
  public Trials flips(double zeroToOne, double oneToZero) {
    return new Trials(
        frames,
        source,
        events,
        Optional.of(
            new Noise(Ranges.share("zeroToOne", zeroToOne), Ranges.share("oneToZero", oneToZero))));
  }

  Outcome run(Model model, Decoding decoding) {
    Design design = model.design();
    Load load =
        events.isPresent()
            ? Load.ofFrame(events.getAsInt()).checked(design, "events")
            : Load.designed(design);
    return new Evaluation(
            model, decoding, source, load, channel.orElse(design.linkNoise()), Comparators.IDEAL)
        .run(frames, Parallel.cores(), Progress.NONE);
  }
}
