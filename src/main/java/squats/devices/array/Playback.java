package squats.devices.array;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.DoubleStream;
import squats.error.InputException;
import squats.io.hits.HitList;
import squats.io.hits.HitPass;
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
   * @param stays those hits, if hits are held
   * @param ended the held ones that end in it
   */
  record Tick(long clock, int[] hits, long[] wires, List<Stay> stays, List<Stay> ended) {}

  /** A held hit, by its first wire. It has its end by the time that clock is played. */
  static final class Stay {
    final int channel;
    final long start;
    long end = Long.MAX_VALUE;
    HitScore.Fate fate = HitScore.Fate.MISSED;

    /** How much of its clock had passed at its start, and so at its end. */
    private final double phase;

    private Stay(int channel, long start, double phase) {
      this.channel = channel;
      this.start = start;
      this.phase = phase;
    }
  }

  /**
   * What is due in a later clock; {@code steps} are the changes of the channels that are high on
   * each wire.
   */
  private record Due(SortedSet<Integer> hits, List<Stay> stays, List<Stay> ended, int[] steps) {}

  private final ArrayModel model;
  private final BrokenWires broken;
  private final HitPass pass;
  private final boolean held;
  private final NavigableMap<Integer, Stay> high = new TreeMap<>();
  private final int[] loads;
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
    held = model.readout().held();
    if (!held && recording.longest() > 0) {
      throw new InputException(
          "--duration",
          "is for a design with array.hits = \"held\"; set that in "
              + model.settings().source()
              + ", or leave this out");
    }
    loads = new int[model.wires()];
    random = new SplitMix64(seed);
    delays =
        DoubleStream.generate(() -> most * random.unit())
            .limit(most > 0 ? model.wires() : 0)
            .toArray();
    step = recording.step();
    rows = recording.rows();
    flooded = !held && model.busy(broken.high());
    margin = model.readout().window() == 0 ? 0 : model.readout().window() + 1;
    sinceHit = 2 * margin;
    pass = held ? recording.edges() : recording.pass();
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

  /**
   * The channels that are high in the latest tick, if no wire is late and the top module has no
   * window.
   */
  int[] high(Tick tick) {
    return held ? high.keySet().stream().mapToInt(channel -> channel).toArray() : tick.hits();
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
    long[] wires = new long[Bits.longs(loads.length)];
    int mask = model.xor() ? 1 : -1;
    for (int wire = 0; wire < loads.length; wire++) {
      loads[wire] = (held ? loads[wire] : 0) + (now == null ? 0 : now.steps()[wire]);
      wires[wire / Long.SIZE] |= ((loads[wire] & mask) == 0 ? 0L : 1L) << wire;
    }
    return Optional.of(
        now == null
            ? new Tick(clock, new int[0], broken.apply(wires), List.of(), List.of())
            : new Tick(
                clock,
                now.hits().stream().mapToInt(channel -> channel).toArray(),
                broken.apply(wires),
                now.stays(),
                now.ended()));
  }

  private void send() {
    for (int channel : pass.falls()) {
      Stay stay = Objects.requireNonNull(high.remove(channel));
      long late = step(channel, stay.phase, -1);
      stay.end = pass.clock() + late;
      at(late).ended().add(stay);
    }
    int[] channels = pass.channels();
    for (int place = 0; place < channels.length; place++) {
      double phase = delays.length == 0 ? 0 : pass.phase(place) + step * random.unit();
      long late = step(channels[place], phase, 1);
      at(late).hits().add(channels[place]);
      if (held) {
        Stay stay = new Stay(channels[place], pass.clock() + late, phase);
        high.put(stay.channel, stay);
        at(late).stays().add(stay);
      }
    }
  }

  /** Raises or lowers a channel's wires, and returns how many clocks late the first is. */
  private long step(int channel, double phase, int change) {
    int[] wires = model.wiresOf(channel);
    long first = wires.length == 0 || delays.length == 0 ? 0 : Long.MAX_VALUE;
    int[] prompt = delays.length == 0 ? at(0).steps() : new int[0];
    for (int wire : wires) {
      long late = delays.length == 0 ? 0 : (long) (phase + delays[wire]);
      (delays.length == 0 ? prompt : at(late).steps())[wire] += change;
      first = Math.min(first, late);
    }
    return first;
  }

  private Due at(long late) {
    return due.computeIfAbsent(
        pass.clock() + late,
        any ->
            new Due(new TreeSet<>(), new ArrayList<>(), new ArrayList<>(), new int[loads.length]));
  }
}
