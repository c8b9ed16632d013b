package squats.api;

import java.util.Optional;
import squats.analysis.trials.Source;
import squats.devices.base.Codec;
import squats.devices.base.Impairments;
import squats.error.InputException;
import squats.model.array.BrokenWires;
import squats.model.design.Noise;
import squats.model.link.Outages;
import squats.util.Outcome;
import squats.util.Progress;
import squats.util.Ranges;

/**
 * The random frames on which {@link Squats#evaluate} measures a design. It is immutable: each
 * method gives a changed copy.
 */
public final class Trials {
  private static final int CLUSTER_SIZE = 4;

  private final long frames;
  private final Optional<String> source;
  private final Optional<Integer> events;
  private final Optional<Noise> channel;

  private Trials(
      long frames, Optional<String> source, Optional<Integer> events, Optional<Noise> channel) {
    this.frames = frames;
    this.source = source;
    this.events = events;
    this.channel = channel;
  }

  /**
   * {@return this many frames of k Gaussian samples, with the flips that the design assumes; for an
   * array, clocks of k hits}
   */
  public static Trials of(long frames) {
    return new Trials(
        Ranges.within("frames", frames, 1, Long.MAX_VALUE),
        Optional.empty(),
        Optional.empty(),
        Optional.empty());
  }

  /**
   * {@return the same from {@code gaussian}, {@code uniform} or {@code burst} frames, or for an
   * array from {@code uniform} or {@code clustered} hits}
   */
  public Trials source(String name) {
    if (!name.strip().equalsIgnoreCase("clustered")) {
      Ranges.choice("source", Source.class, name);
    }
    return new Trials(frames, Optional.of(name), events, channel);
  }

  /** {@return the same with this many events in a frame, in place of k in each group} */
  public Trials events(int count) {
    return new Trials(frames, source, Optional.of(count), channel);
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

  Outcome run(Codec codec, Codec.Choice choice) {
    if (channel.isPresent() && codec.samples().isEmpty()) {
      throw new InputException(
          "flips", "do not apply to an array, whose wires are taken to be right");
    }
    Impairments impairments =
        new Impairments(
            Outages::none,
            Impairments.ASSUMED.comparators(),
            design -> channel.orElse(design.linkNoise()),
            BrokenWires::none);
    return codec.evaluate(
        new Codec.RandomFrames(frames, source, events, Optional.empty(), CLUSTER_SIZE, ""),
        impairments,
        choice,
        Progress.NONE);
  }
}
