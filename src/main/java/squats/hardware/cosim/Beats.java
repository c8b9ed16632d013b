package squats.hardware.cosim;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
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
  private final boolean timed;
  private long frame;
  private long part;

  /** The registers in the packet under way. */
  private final List<Register> held = new ArrayList<>();

  public Beats(RegisterStream stream, OutputStage output) {
    this.output = output;
    timed = stream.timed();
    packets = output.framed() ? Optional.of(new Packets(stream)) : Optional.empty();
  }

  /**
   * The beats of a register if it were sent next, as the harness shows them. A beat has a
   * register's form, and the marks come with the last of a packet.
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
            : BitSet.valueOf(
                packets
                    .get()
                    .write(
                        Stream.concat(held.stream(), Stream.of(register)).toList(), frame, part));
    long above =
        presence > 0
            ? register.present(presence).mask()
            : packets.isEmpty() ? register.time() & RegisterStream.TIME_MASK : 0;
    List<Register> beats = new ArrayList<>();
    int first = held.size() * output.slotBeats();
    for (int n = first;
        n < (completes(register) ? output.beats() : first + output.slotBeats());
        n++) {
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

  private boolean completes(Register register) {
    return register.last() || held.size() + 1 == output.slots();
  }

  /** The registers in a whole packet, as its beats count them. */
  int count(List<Register> beats) {
    int at =
        8
            * (output.slots() == 1
                ? 0
                : output.packet().bodyBytes() - output.packet().trailerBytes() - 1);
    return output.slots() == 1
        ? 1
        : Math.max(
            1,
            Math.min(
                output.slots(),
                Bits.field(beats.get(at / output.beatBits()).bits(), at % output.beatBits(), 8)));
  }

  void sent(Register register) {
    if (!completes(register)) {
      held.add(register);
      return;
    }
    held.clear();
    part = register.last() ? 0 : part + 1;
    frame += register.last() ? 1 : 0;
  }

  void restart() {
    held.clear();
    frame = 0;
    part = 0;
  }

  /** Whether a marker has its own time, and stands for all registers up to the next. */
  boolean timed() {
    return timed;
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
