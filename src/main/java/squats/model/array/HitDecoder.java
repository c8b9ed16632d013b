package squats.model.array;

import java.util.Arrays;
import java.util.Optional;
import squats.model.decode.Status;
import squats.model.encode.Register;
import squats.util.Bits;

/**
 * The paper's CoMa for one clock of an array, where f wires may be wrong. A channel is possible if
 * at most f of its wires are low, and certain if no other possible channel is on more than f of its
 * high ones. XOR wires are solved instead. Each thread needs its own.
 */
public final class HitDecoder {
  /** With more possible channels than this, only the certain ones are listed. */
  public static final int MOST_POSSIBLE = 1000;

  private final ArrayModel model;
  private final Candidates possible;
  private final int mostPossible;
  private final boolean trusting;
  private final Optional<XorSolver> solver;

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
    solver = model.xor() ? Optional.of(new XorSolver(model)) : Optional.empty();
    possible = new Candidates(model, finder);
    once = new long[possible.longs];
    twice = new long[possible.longs];
    alone = new long[possible.longs];
  }

  public Hits decode(Register register) {
    return register.dropped() ? Hits.DROPPED : decode(register.bits());
  }

  public Hits decode(long[] wires) {
    if (solver.isPresent()) {
      long[] mended = solver.get().mended(wires);
      return solver
          .get()
          .solve(mended)
          .map(
              channels -> {
                boolean[] certain = new boolean[channels.length];
                Arrays.fill(certain, true);
                return new Hits(Status.UNIQUE, channels, certain);
              })
          .orElseGet(() -> XorSolver.unsolved(mended));
    }
    return decode(wires, wires);
  }

  /**
   * For OR wires. The wires that are high in nearby clocks, these included, say which channels are
   * possible.
   */
  Hits decode(long[] near, long[] wires) {
    return decode(near, wires, model.readout().faults());
  }

  /**
   * A high wire of no possible channel is wrong for certain, which leaves fewer faults to spare.
   */
  private Hits decode(long[] near, long[] wires, int spare) {
    int count = possible.find(near, spare);
    if (count == 1
        && trusting
        && Arrays.equals(near, wires)
        && Bits.count(wires) == model.map().weight(possible.get(0))) {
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
      return decode(near, wires, left);
    }
    boolean[] certain = new boolean[count];
    for (int place = 0; place < count; place++) {
      certain[place] = possible.among(possible.get(place), alone) > spare;
    }
    return Hits.of(possible.first(count), certain, mostPossible);
  }
}
