package squats.model.array;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.Optional;
import squats.model.encode.Register;
import squats.util.Bits;

/** Which clocks an array's top module sends, from a reset on. */
public final class Sender {
  private final ArrayModel model;
  private final int window;

  /** The clocks that wait for the rest of their window. */
  private final Deque<Register> waiting = new ArrayDeque<>();

  /** How many further clocks lie in a window that was busy. */
  private int covered;

  /** The wires that were high in the last clock outside any busy window, and so are wrong. */
  private long[] wrong;

  /** With held hits, the wires that count as they were last sent; none if they were not busy. */
  private long[] state;

  public Sender(ArrayModel model) {
    this.model = model;
    state = model.encode();
    wrong = state;
    window = model.readout().window();
    // The window starts with idle clocks in it.
    while (waiting.size() < window) {
      waiting.add(Register.at(0, model.encode()));
    }
  }

  /** Takes the wires of the next valid clock, and gives the register that they set off, if any. */
  public Optional<Register> take(long clock, long[] wires) {
    waiting.add(Register.at(clock, wires));
    long[] any = wires;
    for (Register each : waiting) {
      any = Bits.or(any, each.bits());
    }
    covered = model.busy(any) ? window + 1 : Math.max(0, covered - 1);
    Register oldest = waiting.remove();
    long[] before = state;
    long[] counting = Bits.without(oldest.bits(), model.ignored());
    wrong = covered == 0 ? counting : wrong;
    state = Bits.count(Bits.without(counting, wrong)) > 0 ? counting : model.encode();
    return (model.readout().held() ? !Arrays.equals(state, before) : Bits.count(state) > 0)
        ? Optional.of(oldest)
        : Optional.empty();
  }
}
