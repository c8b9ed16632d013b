package squats.hardware.cosim;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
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
final class ArrayScoreboard extends BeatMatcher<BusyClock> {
  private final ArrayCore core;
  private final Optional<Packets> packets;
  private long sent;
  private boolean inGap;

  ArrayScoreboard(ArrayCore core) {
    super(Harness.of(core).outBits(), core.output().beats());
    this.core = core;
    packets = core.output().framed() ? Optional.of(Packets.of(core.model())) : Optional.empty();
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
  List<Register> beatsOf(BusyClock register) {
    return beats(register, sent);
  }

  @Override
  BusyClock marker(BusyClock lost) {
    return BusyClock.marker(lost.clock(), core.wires());
  }

  @Override
  void sent(BusyClock register) {
    inGap = register.dropped();
    sent++;
    count(inGap);
  }

  @Override
  void restart() {
    sent = 0;
    inGap = false;
  }

  @Override
  String place(int beat) {
    return "register " + sent + ", beat " + beat;
  }

  @Override
  void skipLost(Predicate<BusyClock> lost) {
    while (inGap
        && expected.peek() instanceof Due<BusyClock> due
        && due.mayLose()
        && lost.test(due.register())) {
      expected.remove();
      count(true);
    }
  }
}
