package squats.model.array;

import java.util.BitSet;
import java.util.Optional;
import java.util.function.Consumer;
import squats.model.encode.Register;
import squats.util.Bits;

/**
 * Watches XOR wires. If an odd number of them change, one is wrong. It is one that has been still
 * for a while, and without which the change can be solved.
 */
final class XorHealth implements Health {
  private static final int LEAST_BLAMES = 2;

  /** A wire is still if it has not moved in this stretch of registers, or in the one before. */
  private static final int STRETCH = 16;

  private final ArrayModel model;
  private final Consumer<WireHealth.Suspect> listener;
  private final XorSolver solver;
  private final int[] blames;
  private final long[] named;
  private long[] moved;
  private long[] movedBefore;
  private Optional<long[]> last = Optional.empty();
  private long registers;

  XorHealth(ArrayModel model, Consumer<WireHealth.Suspect> listener) {
    this.model = model;
    this.listener = listener;
    solver = new XorSolver(model);
    blames = new int[model.wires()];
    named = model.ignored().clone();
    moved = model.encode();
    movedBefore = moved;
  }

  @Override
  public void see(long clock, Register register, boolean sound) {
    if (register.dropped()) {
      return;
    }
    long[] wires = register.bits();
    long[] change = Bits.xor(wires, last.orElse(wires));
    moved = Bits.or(moved, change);
    long[] sum = solver.mended(model.readout().held() && last.isPresent() ? change : wires);
    last = Optional.of(wires);
    if (!XorSolver.sound(sum)) {
      examine(clock, sum, wires);
    }
    if (++registers % STRETCH == 0) {
      BitSet.valueOf(moved).stream().forEach(wire -> blames[wire] = 0);
      movedBefore = moved;
      moved = model.encode();
    }
  }

  /** Of several wires that would do, the one that leaves fewest channels is blamed. */
  private void examine(long clock, long[] sum, long[] wires) {
    int culprit = -1;
    int fewest = Integer.MAX_VALUE;
    for (int wire = 0; wire < blames.length; wire++) {
      if (!Bits.get(moved, wire) && !Bits.get(movedBefore, wire)) {
        long[] mended = sum.clone();
        Bits.flip(mended, wire, 1);
        int count = solver.solve(mended).map(channels -> channels.length).orElse(Integer.MAX_VALUE);
        culprit = count < fewest ? wire : count == fewest ? -1 : culprit;
        fewest = Math.min(fewest, count);
      }
    }
    if (culprit >= 0 && !Bits.get(named, culprit) && ++blames[culprit] == LEAST_BLAMES) {
      Bits.set(named, culprit);
      listener.accept(
          new WireHealth.Suspect(
              Bits.get(wires, culprit)
                  ? WireHealth.Trouble.STUCK_WIRE
                  : WireHealth.Trouble.OPEN_WIRE,
              culprit,
              clock));
    }
  }
}
