package squats.hardware.cosim;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import squats.hardware.rtl.ArrayCore;
import squats.model.array.ArrayModel;
import squats.model.array.BusyClock;
import squats.model.encode.Register;
import squats.model.link.Packets;
import squats.util.Bits;

/**
 * Compares an array's beats with the model. Every busy clock must come out as it is, or lie between
 * a marker and the next register; and it may be lost only where the driver allows that.
 */
final class ArrayScoreboard extends Reports<ArrayScoreboard.Expected> {
  sealed interface Expected {}

  private record Due(BusyClock register, boolean mayLose) implements Expected {}

  /** A drain or a reset; then where later registers go. */
  private record Mark(Consumer<BusyClock> recorder) implements Expected {}

  private final ArrayCore core;
  private final Optional<Packets> packets;
  private final int beatsEach;
  private final List<Register> got = new ArrayList<>();
  private Consumer<BusyClock> recorder = register -> {};
  private long sent;
  private boolean inGap;

  ArrayScoreboard(ArrayCore core) {
    super(Harness.of(core).outBits());
    this.core = core;
    packets = core.output().framed() ? Optional.of(Packets.of(core.model())) : Optional.empty();
    beatsEach = core.output().beats();
  }

  void expect(BusyClock register, boolean mayLose) {
    expected.add(new Due(register, mayLose));
  }

  void expectMark(Consumer<BusyClock> next) {
    expected.add(new Mark(next));
  }

  /** The beats of the register with this number, as the harness shows them. */
  List<Register> beats(BusyClock register, long number) {
    if (packets.isPresent()) {
      Register carried = register.carried(core.wires());
      return Beats.ofPacket(packets.get().write(carried, number, 0), carried, core.output());
    }
    BitSet bits = BitSet.valueOf(register.wires());
    BitSet.valueOf(new long[] {register.clock() & ArrayModel.CLOCK_MASK}).stream()
        .forEach(bit -> bits.set(core.beatBits() + bit));
    return List.of(
        new Register(
            Bits.of(bits, core.beatBits() + core.clockBits()), true, false, register.dropped()));
  }

  @Override
  void beat(Register beat) {
    got.add(beat);
    if (got.size() < beatsEach) {
      return;
    }
    skipLost(due -> !beats(due.register(), sent).equals(got));
    if (!(expected.poll() instanceof Due due)) {
      fail(place(0), "expected no beat, got " + describe(got.get(0)));
      return;
    }
    BusyClock register =
        due.mayLose() && beat.dropped()
            ? BusyClock.marker(due.register().clock(), core.wires())
            : due.register();
    List<Register> wanted = beats(register, sent);
    for (int n = 0; n < beatsEach; n++) {
      if (!wanted.get(n).equals(got.get(n))) {
        fail(place(n), "expected " + describe(wanted.get(n)) + ", got " + describe(got.get(n)));
        return;
      }
    }
    got.clear();
    recorder.accept(register);
    inGap = register.dropped();
    sent++;
    count(inGap);
  }

  @Override
  void mark(boolean reset) {
    skipLost(due -> true);
    Expected next = expected.poll();
    while (reset && next instanceof Due) {
      next = expected.poll();
    }
    if (next instanceof Due missing) {
      fail(
          place(),
          "expected "
              + describe(beats(missing.register(), sent).get(got.size()))
              + ", got no beat");
    } else if (next instanceof Mark mark && reset) {
      recorder = mark.recorder();
      got.clear();
      sent = 0;
      inGap = false;
    } else if (!got.isEmpty()) {
      fail(place(0), "expected no beat, got " + describe(got.get(0)));
    }
  }

  @Override
  String place() {
    return place(got.size());
  }

  private String place(int beat) {
    return "register " + sent + ", beat " + beat;
  }

  private void skipLost(Predicate<Due> lost) {
    while (inGap && expected.peek() instanceof Due due && due.mayLose() && lost.test(due)) {
      expected.remove();
      count(true);
    }
  }
}
