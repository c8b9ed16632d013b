package squats.model.decode;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import squats.model.codebook.Events;
import squats.model.design.Design;
import squats.model.encode.SensorSet;

/**
 * What a frame, or one register of it, decodes to.
 *
 * @param events sorted, and packed as in {@code Events}
 * @param absent the sensors whose data is missing from some register
 * @param measures each event's, if the design has any; else empty
 */
public record Decoded(Status status, long[] events, SensorSet absent, long[] measures) {
  private static final long[] NO_MEASURES = {};

  private Decoded(Status status, long[] events, SensorSet absent) {
    this(status, events, absent, NO_MEASURES);
  }

  /** With no sensor absent. */
  public Decoded(Status status, long[] events) {
    this(status, events, SensorSet.NONE);
  }

  /** The fields of an event, by its place among them; 0 if the design measures nothing. */
  public long measuresOf(int event) {
    return measures.length == 0 ? 0 : measures[event];
  }

  /** The same for a register that lacks some sensors. An event of one of those cannot be right. */
  Decoded lacking(SensorSet sensors) {
    if (sensors.isEmpty()) {
      return this;
    }
    boolean invented =
        LongStream.of(events).anyMatch(event -> sensors.contains(Events.sensor(event)));
    return new Decoded(
        status.worst(invented ? Status.INCONSISTENT : Status.PARTIAL), events, sensors);
  }

  /** The parts of one frame together: all their events, under the worst of their statuses. */
  static Decoded join(List<Decoded> parts) {
    if (parts.size() == 1) {
      return parts.get(0);
    }
    Status status = Status.UNIQUE;
    SensorSet absent = SensorSet.NONE;
    long[] events = new long[parts.stream().mapToInt(part -> part.events.length).sum()];
    int size = 0;
    for (Decoded part : parts) {
      status = status.worst(part.status);
      absent = absent.union(part.absent);
      System.arraycopy(part.events, 0, events, size, part.events.length);
      size += part.events.length;
    }
    Arrays.sort(events);
    return new Decoded(status, onePerSlot(events), absent);
  }

  /** A sample has one value, so of sorted events that claim the same one, only the first stays. */
  public static long[] onePerSlot(long[] events) {
    int kept = 0;
    for (long event : events) {
      if (kept == 0 || ((events[kept - 1] ^ event) & Events.SLOT_MASK) != 0) {
        events[kept++] = event;
      }
    }
    return kept == events.length ? events : Arrays.copyOf(events, kept);
  }

  /**
   * Where channels take turns: the events of the shared frame, each under its channel and with its
   * own code.
   */
  Decoded byChannel(Design design) {
    int channels = design.intake().channels();
    int zero = design.adc().zero();
    long[] own =
        LongStream.of(events)
            .map(
                e ->
                    Events.of(
                        Events.index(e) % channels,
                        Events.index(e) / channels,
                        design.converter(Events.index(e) % channels).swapped(Events.code(e), zero)))
            .toArray();
    int[] order =
        IntStream.range(0, own.length)
            .boxed()
            .sorted(Comparator.comparingLong(n -> own[n]))
            .mapToInt(n -> n)
            .toArray();
    return new Decoded(
        status,
        IntStream.of(order).mapToLong(n -> own[n]).toArray(),
        absent,
        measures.length == 0
            ? measures
            : IntStream.of(order).mapToLong(n -> measures[n]).toArray());
  }

  /** The events of the first samples, in a frame without measures. */
  Decoded before(long index) {
    return new Decoded(
        status,
        LongStream.of(events).filter(event -> Events.index(event) < index).toArray(),
        absent);
  }

  Decoded with(Status other) {
    return new Decoded(other, events, absent, measures);
  }

  Decoded delayed(int samples) {
    return samples == 0
        ? this
        : new Decoded(
            status, LongStream.of(events).map(e -> Events.delayed(e, samples)).toArray(), absent);
  }
}
