package squats.devices.array;

import java.util.NavigableMap;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.DoubleStream;
import squats.error.InputException;
import squats.io.hits.HitList;
import squats.model.array.ArrayModel;
import squats.model.array.BrokenWires;
import squats.util.Bits;
import squats.util.Names;
import squats.util.SplitMix64;

/**
 * A recording's hits as they reach the far end of the wires, clock by clock. Idle clocks are left
 * out, but for those that the top module's window needs. The same seed gives the same delays.
 */
final class Playback {
  /** If stuck wires make every clock busy, only so many are played. */
  static final int FLOOD_CLOCKS = 2048;

  private static final int MOST_CLOCKS_LATE = 1000;

  /**
   * One clock.
   *
   * @param hits the channels whose first wire is due in it, rising; masked ones too
   */
  record Tick(long clock, int[] hits, long[] wires) {}

  /** What is due in a later clock. */
  private record Due(SortedSet<Integer> hits, long[] wires) {}

  private final ArrayModel model;
  private final BrokenWires broken;
  private final HitList.Pass pass;
  private final SplitMix64 random;
  private final NavigableMap<Long, Due> due = new TreeMap<>();

  /** In clocks. A hit may be anywhere in the step of time that the file gives. */
  private final double[] delays;

  private final double step;
  private final long rows;
  private final boolean flooded;

  /** The idle clocks that are played before a hit, and twice as many after it. */
  private final int margin;

  private boolean more;
  private long played;
  private long clock;
  private int sinceHit;

  Playback(ArrayModel model, HitList recording, BrokenWires broken, long seed) {
    this.model = model;
    this.broken = broken;
    double most = broken.delay() / recording.period();
    if (most > MOST_CLOCKS_LATE) {
      throw new InputException(
          "--delay",
          Names.format(
              "is over %,d clocks; it has the unit of the time column, as --clock has",
              MOST_CLOCKS_LATE));
    }
    random = new SplitMix64(seed);
    delays =
        DoubleStream.generate(() -> most * random.unit())
            .limit(most > 0 ? model.wires() : 0)
            .toArray();
    step = recording.step();
    rows = recording.rows();
    flooded = model.busy(broken.high());
    margin = model.readout().window();
    sinceHit = 2 * margin;
    pass = recording.pass();
    more = pass.next();
  }

  /** On sound wires. */
  Playback(ArrayModel model, HitList recording) {
    this(model, recording, BrokenWires.none(model), 0);
  }

  /** Those of the recording. */
  long rows() {
    return rows;
  }

  boolean flooded() {
    return flooded;
  }

  Optional<Tick> next() {
    while (more && (due.isEmpty() || pass.clock() <= due.firstKey())) {
      send();
      more = pass.next();
    }
    if (flooded ? played == FLOOD_CLOCKS : due.isEmpty() && sinceHit >= 2 * margin) {
      return Optional.empty();
    }
    if (played > 0 && (flooded || sinceHit < 2 * margin)) {
      clock++;
    } else {
      long first = due.firstKey();
      long lead = first >= 0 ? Math.max(0, first - margin) : first;
      clock = played == 0 ? lead : Math.max(clock + 1, lead);
    }
    played++;
    Due now = due.remove(clock);
    sinceHit = now != null ? 0 : Math.min(2 * margin, sinceHit + 1);
    return Optional.of(
        now == null
            ? new Tick(clock, new int[0], broken.high())
            : new Tick(
                clock,
                now.hits().stream().mapToInt(channel -> channel).toArray(),
                broken.apply(now.wires())));
  }

  private void send() {
    int[] channels = pass.channels();
    for (int place = 0; place < channels.length; place++) {
      double time = delays.length == 0 ? 0 : pass.phase(place) + step * random.unit();
      int[] wires = model.wiresOf(channels[place]);
      long first = wires.length == 0 ? 0 : Long.MAX_VALUE;
      for (int wire : wires) {
        long late = delays.length == 0 ? 0 : (long) (time + delays[wire]);
        Bits.set(at(late).wires(), wire);
        first = Math.min(first, late);
      }
      at(first).hits().add(channels[place]);
    }
  }

  private Due at(long late) {
    return due.computeIfAbsent(
        pass.clock() + late, any -> new Due(new TreeSet<>(), model.encode()));
  }
}
