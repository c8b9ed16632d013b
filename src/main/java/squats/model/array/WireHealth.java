package squats.model.array;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import squats.model.encode.Register;
import squats.util.Bits;

/**
 * Watches OR wires. A wire is blamed for a clock that sound wires cannot give, and is named after a
 * few such clocks in which it never had the other level. With skew, a clock is judged together with
 * those near it.
 */
public final class WireHealth implements Health {
  private static final int LEAST_BLAMES = 6;

  /**
   * A wire must also have kept its level for so many registers, or for the whole capture. A burst
   * of hits does not last so long.
   */
  private static final int LEAST_STILL = 32;

  /** A channel looks stuck if it is in every one of so many registers in a row. */
  private static final int STRETCH = 4096;

  /**
   * Or in all of a shorter capture, if that has so many clocks without a pause, or so many with
   * other hits.
   */
  private static final int LEAST_UNBROKEN = 1000;

  private static final int LEAST_VARIED = 32;

  /** What is wrong. */
  public enum Trouble {
    STUCK_WIRE,
    OPEN_WIRE,
    STUCK_CHANNEL
  }

  /** A wire or a channel, and the clock by which it showed. */
  public record Suspect(Trouble trouble, int number, long clock) {}

  private final ArrayModel model;
  private final Consumer<Suspect> listener;
  private final Candidates possible;
  private final int[] blames;

  /** The wires that have been blamed since they last had the other level, and that level. */
  private final long[] blamed;

  private final long[] clearing;

  /** The wires that are named or ignored. */
  private final long[] known;

  /**
   * The wires that were high in all registers of this stretch, and how many registers had so many
   * wires high.
   */
  private final long[] steady;

  private final int[] loads;
  private final Set<Integer> stuck = new HashSet<>();

  /**
   * The registers that wait for the later clocks of their window, and those before them that may
   * reach into it.
   */
  private final Deque<Register> ahead = new ArrayDeque<>();

  private final Deque<Register> behind = new ArrayDeque<>();

  /** The count of registers at each wire's first blame. */
  private final long[] blamedAt;

  private long seen;
  private final long[] everHigh;
  private final long[] alwaysHigh;

  private int registers;
  private long last;
  private boolean unbroken = true;
  private boolean afterLoss;
  private boolean stretched;

  /** The listener hears of each suspect once. */
  public WireHealth(ArrayModel model, Consumer<Suspect> listener) {
    this.model = model;
    this.listener = listener;
    possible = new Candidates(model, model.map().finder());
    blames = new int[model.wires()];
    blamedAt = new long[model.wires()];
    blamed = new long[possible.longs];
    clearing = new long[possible.longs];
    known = model.ignored().clone();
    steady = new long[possible.longs];
    Arrays.fill(steady, -1);
    alwaysHigh = steady.clone();
    everHigh = model.encode();
    loads = new int[model.wires() + 1];
  }

  @Override
  public void see(long clock, Register register, boolean sound) {
    if (register.dropped()) {
      afterLoss = true;
      return;
    }
    int skew = model.readout().skew();
    if (skew == 0) {
      judge(clock, register.bits(), register.bits(), sound);
      return;
    }
    while (!ahead.isEmpty() && Math.abs(clock - ahead.element().time()) > skew) {
      judgeNext();
    }
    ahead.add(register.withTime(clock));
  }

  private void judgeNext() {
    Register middle = ahead.remove();
    long[] near = middle.bits();
    for (Register other : ahead) {
      near = Bits.or(near, other.bits());
    }
    // Held wires keep their level up to the next register.
    long until = middle.time();
    for (Register other : behind) {
      near =
          Math.abs(middle.time() - (model.readout().held() ? until - 1 : other.time()))
                  <= model.readout().skew()
              ? Bits.or(near, other.bits())
              : near;
      until = other.time();
    }
    behind.addFirst(middle);
    if (behind.size() > model.readout().skew()) {
      behind.removeLast();
    }
    judge(middle.time(), middle.bits(), near, false);
  }

  private void judge(long clock, long[] wires, long[] near, boolean sound) {
    int high = 0;
    for (int part = 0; part < wires.length; part++) {
      blamed[part] &= wires[part] ^ clearing[part];
      steady[part] &= wires[part];
      alwaysHigh[part] &= wires[part];
      everHigh[part] |= wires[part];
      high += Long.bitCount(wires[part]);
    }
    loads[high]++;
    unbroken &= registers == 0 || afterLoss || clock == last + 1;
    afterLoss = false;
    last = clock;
    if (!sound) {
      examine(wires, near);
    }
    if (++seen % LEAST_STILL == 0) {
      name(wire -> seen - blamedAt[wire] >= LEAST_STILL);
    }
    if (++registers == STRETCH) {
      judgeChannels();
      stretched = true;
    }
  }

  @Override
  public void finish() {
    while (!ahead.isEmpty()) {
      judgeNext();
    }
    name(
        wire ->
            Bits.get(alwaysHigh, wire)
                || !Bits.get(everHigh, wire)
                || seen - blamedAt[wire] >= LEAST_STILL);
    if (!stretched && registers > 0) {
      judgeChannels();
    }
  }

  private void examine(long[] wires, long[] near) {
    long[] lenient = Bits.or(near, known);
    long[] once = new long[wires.length];
    possible.find(lenient, 0);
    possible.overlay(once, new long[wires.length]);
    long[] unexplained = Bits.without(Bits.without(wires, once), known);
    OptionalInt open =
        Bits.count(unexplained) > 1 ? missing(lenient, unexplained) : OptionalInt.empty();
    if (open.isPresent()) {
      blame(open.getAsInt(), false);
    } else {
      BitSet.valueOf(unexplained).stream().forEach(wire -> blame(wire, true));
    }
  }

  /** The one low wire that would explain those high ones. */
  private OptionalInt missing(long[] wires, long[] unexplained) {
    Map<Integer, long[]> explained = new HashMap<>();
    for (int place = 0, count = possible.find(wires, 1); place < count; place++) {
      long[] word = possible.word(possible.get(place));
      BitSet.valueOf(Bits.without(word, wires)).stream()
          .forEach(low -> explained.merge(low, word, Bits::or));
    }
    int[] enough =
        explained.entrySet().stream()
            .filter(entry -> Bits.count(Bits.without(unexplained, entry.getValue())) == 0)
            .mapToInt(Map.Entry::getKey)
            .toArray();
    return enough.length == 1 ? OptionalInt.of(enough[0]) : OptionalInt.empty();
  }

  private void blame(int wire, boolean high) {
    boolean again = Bits.get(blamed, wire);
    blames[wire] = again ? Math.min(LEAST_BLAMES, blames[wire] + 1) : 1;
    blamedAt[wire] = again ? blamedAt[wire] : seen;
    Bits.set(blamed, wire);
    Bits.setField(clearing, wire, 1, high ? 0 : 1);
  }

  private void name(IntPredicate still) {
    BitSet.valueOf(Bits.without(blamed, known)).stream()
        .filter(wire -> blames[wire] == LEAST_BLAMES)
        .filter(still)
        .forEach(
            wire -> {
              Bits.set(known, wire);
              listener.accept(
                  new Suspect(
                      Bits.get(clearing, wire) ? Trouble.OPEN_WIRE : Trouble.STUCK_WIRE,
                      wire,
                      last));
            });
  }

  private void judgeChannels() {
    int varied = registers - loads[Bits.count(steady)];
    if ((unbroken && registers >= LEAST_UNBROKEN) || varied >= LEAST_VARIED) {
      int count = possible.find(Bits.or(steady, known), 0);
      long[] twice = new long[steady.length];
      possible.overlay(new long[steady.length], twice);
      long[] alone = Bits.without(Bits.without(steady, twice), known);
      for (int channel : possible.first(count)) {
        if (possible.among(channel, alone) > 0 && stuck.add(channel)) {
          listener.accept(new Suspect(Trouble.STUCK_CHANNEL, channel, last));
        }
      }
    }
    Arrays.fill(steady, -1);
    Arrays.fill(loads, 0);
    registers = 0;
    unbroken = true;
  }
}
