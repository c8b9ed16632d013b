package squats.model.array;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import squats.model.decode.Status;
import squats.util.Bits;

/**
 * Decodes hits whose wires arrive up to s clocks apart. A channel is possible from a clock if one
 * of its wires is high there, and it is possible in the OR of that clock and the s after it. All
 * such clocks of a channel within s of the first make one row. That is certain if more than f wires
 * were high when no other row could explain them.
 */
public final class SkewDecoder implements ClockDecoder {
  /** A clock that was sent. If it is blind, a lost one is within s of it. */
  private static final class Slot {
    final long clock;
    final long[] wires;
    boolean blind;
    long[] unexplained = {};
    final List<Row> rows = new ArrayList<>();

    Slot(long clock, long[] wires, boolean blind) {
      this.clock = clock;
      this.wires = wires;
      this.blind = blind;
    }
  }

  /**
   * A possible hit, which starts from {@code first} to {@code last}. It is shown in the slot that
   * has most of its wires.
   */
  private static final class Row {
    final int channel;
    final long first;
    final long[] evidence;
    long last;
    Slot shown;
    int wiresShown;
    boolean spoiled;

    Row(int channel, Slot slot, int wires) {
      this.channel = channel;
      first = slot.clock;
      evidence = new long[slot.wires.length];
      shown = slot;
      wiresShown = wires;
    }
  }

  private final ArrayModel model;
  private final Listener listener;
  private final Candidates possible;
  private final int skew;
  private final int faults;
  private final long[] once;
  private final long[] twice;

  /** The slots that wait for their window, and those whose rows may still change. */
  private final Deque<Slot> ahead = new ArrayDeque<>();

  private final Deque<Slot> behind = new ArrayDeque<>();

  /** The rows that can explain a wire now, and the latest of each channel among them. */
  private final List<Row> active = new ArrayList<>();

  private final Map<Integer, Row> latest = new HashMap<>();
  private boolean afterLoss;
  private OptionalLong resumed = OptionalLong.empty();

  public SkewDecoder(ArrayModel model, Listener listener) {
    this.model = model;
    this.listener = listener;
    possible = new Candidates(model, model.map().finder());
    skew = model.readout().skew();
    faults = model.readout().faults();
    once = new long[possible.longs];
    twice = new long[possible.longs];
  }

  @Override
  public void take(long clock, long[] wires) {
    while (!ahead.isEmpty() && !near(ahead.element().clock, clock, skew)) {
      judge();
    }
    long next = ahead.isEmpty() ? clock : ahead.element().clock;
    while (!behind.isEmpty() && !near(behind.element().clock, next, 2 * skew)) {
      emit();
    }
    resumed = afterLoss ? OptionalLong.of(clock) : resumed;
    afterLoss = false;
    ahead.add(
        new Slot(
            clock,
            Bits.without(wires, model.ignored()),
            resumed.isPresent() && near(resumed.getAsLong(), clock, skew - 1)));
  }

  @Override
  public void lose(long clock) {
    ahead.forEach(slot -> slot.blind |= near(slot.clock, clock, skew));
    finish();
    afterLoss = true;
  }

  @Override
  public void finish() {
    while (!ahead.isEmpty()) {
      judge();
    }
    while (!behind.isEmpty()) {
      emit();
    }
    active.clear();
    latest.clear();
  }

  private static boolean near(long earlier, long later, int clocks) {
    return Long.compareUnsigned(later - earlier, clocks) <= 0;
  }

  /** Reads the oldest slot that waits. All others that wait are in its window. */
  private void judge() {
    Slot slot = ahead.remove();
    long[] window = slot.wires;
    for (Slot later : ahead) {
      window = Bits.or(window, later.wires);
    }
    for (int place = 0, count = possible.find(window, faults); place < count; place++) {
      note(possible.get(place), slot);
    }
    active.removeIf(row -> !near(row.last, slot.clock, skew));
    latest.values().removeIf(row -> !near(row.first, slot.clock, skew));
    Arrays.fill(once, 0);
    Arrays.fill(twice, 0);
    active.forEach(row -> possible.overlay(row.channel, once, twice));
    long[] unexplained = Bits.without(slot.wires, once);
    if (!slot.blind && Bits.count(unexplained) > faults) {
      slot.unexplained = unexplained;
      active.forEach(row -> row.spoiled = true);
    } else if (!slot.blind) {
      for (Row row : active) {
        for (int part = 0, at = possible.wordOf(row.channel); part < once.length; part++) {
          row.evidence[part] |= possible.words[at + part] & slot.wires[part] & ~twice[part];
        }
      }
    }
    behind.add(slot);
  }

  /**
   * Where a hit's first wire may be missing, only the row's first clock is sure to be within s of
   * it.
   */
  private void note(int channel, Slot slot) {
    int wires = possible.among(channel, slot.wires);
    if (wires == 0) {
      return;
    }
    Row row = latest.get(channel);
    if (row == null || !near(row.first, slot.clock, skew)) {
      row = new Row(channel, slot, wires);
      active.add(row);
      latest.put(channel, row);
      slot.rows.add(row);
    } else if (wires > row.wiresShown && !model.readout().distrusts()) {
      row.shown = slot;
      row.wiresShown = wires;
      slot.rows.add(row);
    }
    row.last = slot.clock;
  }

  private void emit() {
    Slot slot = behind.remove();
    List<Row> rows = slot.rows.stream().filter(row -> row.shown.clock == slot.clock).toList();
    slot.rows.clear();
    int[] channels = rows.stream().mapToInt(row -> row.channel).toArray();
    boolean[] certain = new boolean[channels.length];
    for (int n = 0; n < certain.length; n++) {
      certain[n] = !rows.get(n).spoiled && Bits.count(rows.get(n).evidence) > faults;
    }
    Hits hits =
        slot.unexplained.length > 0
            ? Hits.inconsistent(channels, slot.unexplained, HitDecoder.MOST_POSSIBLE)
            : Hits.of(channels, certain, HitDecoder.MOST_POSSIBLE);
    listener.accept(slot.clock, slot.blind && hits.complete() ? hits.with(Status.PARTIAL) : hits);
  }
}
