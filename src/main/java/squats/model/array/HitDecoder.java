package squats.model.array;

import squats.model.decode.Status;
import squats.model.encode.Register;
import squats.util.Bits;

/**
 * The paper's CoMa for one clock of an array, where f wires may be wrong. A channel is possible if
 * at most f of its wires are low, and certain if no other possible channel is on more than f of its
 * high ones. Each thread needs its own.
 */
public final class HitDecoder {
  /** With more possible channels than this, only the certain ones are listed. */
  public static final int MOST_POSSIBLE = 1000;

  private final ArrayModel model;
  private final Candidates possible;
  private final int mostPossible;
  private final boolean trusting;

  /**
   * The wires of at least one possible channel, those of several, and the high ones of only one.
   */
  private final long[] once;

  private final long[] twice;
  private final long[] alone;

  public HitDecoder(ArrayModel model) {
    this(model, model.map().finder(), MOST_POSSIBLE);
  }

  /** With another way to find the possible channels, or another limit. */
  public HitDecoder(ArrayModel model, WireMap.Finder finder, int mostPossible) {
    this.model = model;
    this.mostPossible = mostPossible;
    trusting = !model.readout().distrusts();
    possible = new Candidates(model, finder);
    once = new long[possible.longs];
    twice = new long[possible.longs];
    alone = new long[possible.longs];
  }

  public Hits decode(Register register) {
    return register.dropped() ? Hits.DROPPED : decode(register.bits());
  }

  public Hits decode(long[] wires) {
    return decode(wires, model.readout().faults());
  }

  /**
   * A high wire of no possible channel is wrong for certain, which leaves fewer faults to spare.
   */
  private Hits decode(long[] wires, int spare) {
    int count = possible.find(wires, spare);
    if (count == 1 && trusting && Bits.count(wires) == model.map().weight(possible.get(0))) {
      return new Hits(Status.UNIQUE, possible.first(1), new boolean[] {true});
    }
    possible.overlay(once, twice);
    int left = model.readout().faults();
    for (int part = 0; part < wires.length; part++) {
      left -= Long.bitCount(wires[part] & ~once[part] & ~model.ignored()[part]);
      alone[part] = wires[part] & ~twice[part];
    }
    if (left < 0) {
      return Hits.inconsistent(
          possible.first(count),
          Bits.without(Bits.without(wires, once), model.ignored()),
          mostPossible);
    }
    if (left < spare) {
      return decode(wires, left);
    }
    boolean[] certain = new boolean[count];
    for (int place = 0; place < count; place++) {
      certain[place] = possible.among(possible.get(place), alone) > spare;
    }
    return Hits.of(possible.first(count), certain, mostPossible);
  }
}
