package squats.hardware.cosim;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.apache.commons.lang3.StringUtils;
import squats.hardware.rtl.OutputStage;
import squats.model.encode.Register;
import squats.model.encode.RegisterStream;
import squats.model.encode.SensorSet;
import squats.model.link.Packets;
import squats.util.Bits;

/** The model of an output port: the beats that each register takes, from a reset on. */
public final class Beats {
  private final OutputStage output;
  private final Optional<Packets> packets;
  private long frame;
  private long part;

  public Beats(RegisterStream stream, OutputStage output) {
    this.output = output;
    packets = output.framed() ? Optional.of(new Packets(stream)) : Optional.empty();
  }

  /**
   * The beats of a register if it were sent next, as the harness shows them. A beat has a
   * register's form, and the marks come with the last.
   */
  List<Register> of(Register register) {
    if (packets.isEmpty() && output.carriedBits() == output.dataBits()) {
      return List.of(register.withAbsent(SensorSet.NONE));
    }
    int width = output.beatBits();
    int presence = output.presenceBits();
    BitSet all =
        packets.isEmpty()
            ? BitSet.valueOf(register.bits())
            : BitSet.valueOf(packets.get().write(register, frame, part));
    long above =
        presence > 0
            ? register.present(presence).mask()
            : packets.isEmpty() ? register.time() & RegisterStream.TIME_MASK : 0;
    List<Register> beats = new ArrayList<>();
    for (int n = 0; n < output.beats(); n++) {
      BitSet bits = all.get(n * width, (n + 1) * width);
      BitSet.valueOf(new long[] {above}).stream().forEach(bit -> bits.set(width + bit));
      boolean last = n + 1 == output.beats();
      beats.add(
          new Register(
              Bits.of(bits, width + presence + (packets.isEmpty() ? output.timeBits() : 0)),
              last && register.last(),
              last && register.overflow(),
              last && register.dropped()));
    }
    return beats;
  }

  /** The same for a register that is sent now. */
  public List<Register> send(Register register) {
    List<Register> beats = of(register);
    sent(register);
    return beats;
  }

  void sent(Register register) {
    part = register.last() ? 0 : part + 1;
    frame += register.last() ? 1 : 0;
  }

  void restart() {
    frame = 0;
    part = 0;
  }

  OutputStage output() {
    return output;
  }

  /** Names a beat of the next register. */
  String place(int beat) {
    return "frame " + frame + ", beat " + (part * output.beats() + beat);
  }

  /** {@code {tuser, tlast}}. */
  static int flags(Register beat) {
    return (beat.last() ? 1 : 0) | (beat.overflow() ? 2 : 0) | (beat.dropped() ? 4 : 0);
  }

  /** How a beat differs from the one that is wanted; empty if it does not. */
  static Optional<String> mismatch(Fields fields, Register wanted, Register got) {
    if (wanted.equals(got)) {
      return Optional.empty();
    }
    BitSet wrong = BitSet.valueOf(wanted.bits());
    wrong.xor(BitSet.valueOf(got.bits()));
    int bit = wrong.nextSetBit(0);
    return Optional.of(
        "expected "
            + describe(fields, wanted)
            + ", got "
            + describe(fields, got)
            + (bit < 0
                ? ""
                : "; " + fields.name(bit) + " must be " + (Bits.get(wanted.bits(), bit) ? 1 : 0)));
  }

  static String describe(Fields fields, Register beat) {
    return StringUtils.abbreviateMiddle(Bits.hex(beat.bits(), 8 * fields.bytes()), "...", 256)
        + " tlast="
        + flags(beat) % 2
        + " tuser="
        + flags(beat) / 2;
  }
}
