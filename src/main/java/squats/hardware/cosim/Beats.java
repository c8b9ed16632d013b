package squats.hardware.cosim;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import squats.hardware.rtl.Core;
import squats.hardware.rtl.OutputStage;
import squats.model.encode.Model;
import squats.model.encode.Register;
import squats.model.encode.SensorSet;
import squats.model.link.Packets;
import squats.util.Bits;

/** The model of the output port: the beats that each register takes, from a reset on. */
final class Beats {
  private final Core core;
  private final Optional<Packets> packets;
  private long frame;
  private long part;

  Beats(Model model) {
    core = new Core(model.design());
    packets = core.output().framed() ? Optional.of(Packets.of(model)) : Optional.empty();
  }

  /**
   * The beats of a register if it were sent next, as the harness shows them; a beat has a
   * register's form.
   */
  List<Register> of(Register register) {
    List<Register> beats = onTheStream(register);
    return core.options().presencePort()
        ? beats.stream().map(beat -> withPresence(beat, register.present(core.sensors()))).toList()
        : beats;
  }

  private Register withPresence(Register beat, SensorSet present) {
    BitSet bits = BitSet.valueOf(beat.bits());
    present.stream().forEach(sensor -> bits.set(core.output().beatBits() + sensor));
    return beat.withBits(Bits.of(bits, Harness.of(core).outBits()));
  }

  private List<Register> onTheStream(Register register) {
    if (packets.isEmpty()) {
      return List.of(register.withAbsent(SensorSet.NONE));
    }
    return ofPacket(packets.get().write(register, frame, part), register, core.output());
  }

  /** A register's packet, cut into beats. Its marks come with the last. */
  static List<Register> ofPacket(byte[] bytes, Register register, OutputStage output) {
    BitSet packet = BitSet.valueOf(bytes);
    int width = output.beatBits();
    return IntStream.range(0, output.beats())
        .mapToObj(
            n -> {
              long[] data = Bits.of(packet.get(n * width, (n + 1) * width), width);
              return n + 1 == output.beats()
                  ? register.withBits(data).withAbsent(SensorSet.NONE)
                  : new Register(data, false, false, false);
            })
        .toList();
  }

  void sent(Register register) {
    part = register.last() ? 0 : part + 1;
    frame += register.last() ? 1 : 0;
  }

  long frame() {
    return frame;
  }

  /** The registers of this frame that are sent already. */
  long part() {
    return part;
  }

  /** {@code {tuser, tlast}}. */
  static int flags(Register beat) {
    return (beat.last() ? 1 : 0) | (beat.overflow() ? 2 : 0) | (beat.dropped() ? 4 : 0);
  }
}
