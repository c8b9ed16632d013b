package squats.model.design;

import java.util.Optional;
import java.util.OptionalInt;
import squats.util.Names;

/**
 * How samples are cut into frames, and frames into registers.
 *
 * @param samples T, the samples in a frame; where channels take turns, those of all of them
 * @param events k, the most events that a register is designed for
 * @param groups runs of time in a frame, each with its own register; the longer ones come first
 */
public record Framing(int samples, int events, Overflow overflow, int groups) {
  public static final int MAX_SAMPLES = 1 << 30;

  /** What happens to event k + 1. */
  public enum Overflow {
    FLAG,
    SPILL
  }

  public boolean spills() {
    return overflow == Overflow.SPILL;
  }

  /** Why the encoder cannot have sent a register with these marks at this position in a frame. */
  public Optional<String> fault(int position, boolean last, boolean overflowed, boolean dropped) {
    int most = spills() ? (samples + events - 1) / events : groups;
    if (overflowed && spills()) {
      return Optional.of("an overflow mark, which a spill design never sets");
    }
    if (!last && position + 1 >= most) {
      return Optional.of("the frame goes on past its limit of " + most + " register(s)");
    }
    if (last && !dropped && !spills() && position + 1 < groups) {
      return Optional.of(
          "the frame ends after " + (position + 1) + " of its " + groups + " registers");
    }
    return Optional.empty();
  }

  public int longestGroup() {
    return groupLength(0);
  }

  public int shortestGroup() {
    return samples / groups;
  }

  /** Sensors that are further apart than this could be two registers apart. */
  public int mostSkew() {
    return (shortestGroup() - 1) / 2;
  }

  public int groupLength(int group) {
    return samples / groups + (group < samples % groups ? 1 : 0);
  }

  /** The group that an index of the frame falls in. */
  public int groupOf(int index) {
    return Math.max(
        index / (samples / groups + 1), (index - samples % groups) / (samples / groups));
  }

  /** The index in the frame of the group's first sample. */
  public int groupStart(int group) {
    return group * (samples / groups) + Math.min(group, samples % groups);
  }

  /** With k from the settings, unless the kind has derived it. */
  public static Framing of(Settings settings, Network network, OptionalInt derivedEvents) {
    int samples = samples(settings);
    int events = derivedEvents.orElseGet(() -> (int) settings.whole(Key.EVENTS, 1, MAX_SAMPLES));
    if ((long) samples * network.sensors() > MAX_SAMPLES) {
      throw settings.wrong(
          Key.SAMPLES,
          "at most " + MAX_SAMPLES / network.sensors() + " for " + network.sensors() + " sensors");
    }
    int groups = settings.count(Key.GROUPS, 1, samples, 1);
    boolean shared =
        network.distributed()
            || groups > 1
            || settings.count(Key.LEVEL_GROUPS, 1, Adc.MAX_LEVEL_GROUPS, 1) > 1;
    Framing frame =
        new Framing(
            samples,
            events,
            settings.choice(Key.OVERFLOW, shared ? Framing.Overflow.FLAG : Framing.Overflow.SPILL),
            groups);
    int slots = network.sensors() * frame.longestGroup();
    if (events > slots) {
      throw settings.refuse(
          Key.EVENTS,
          Names.format(
              "%d events cannot occur in %d sample(s); use 1 to %d, or raise frame.samples",
              events, slots, slots));
    }
    if (shared && frame.spills()) {
      throw settings.refuse(
          Key.OVERFLOW,
          "spill works only with one sensor and no groups, since all must send the same number of registers; use \"flag\"");
    }
    return frame;
  }

  /** Those of a frame, on all channels together. */
  public static int samples(Settings settings) {
    int channels = Intake.of(settings).channels();
    return channels * (int) settings.whole(Key.SAMPLES, 1, MAX_SAMPLES / channels);
  }
}
