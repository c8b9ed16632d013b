package squats.io.dump;

import java.util.ArrayList;
import java.util.List;
import squats.error.InputException;
import squats.io.safe.Sink;
import squats.model.encode.Register;
import squats.model.encode.RegisterStream;
import squats.model.link.Packets;

/** Writes the bytes that a link would carry, from a reset on and with no pause between frames. */
public final class PacketWriter implements RegisterWriter {
  private final Layout layout;
  private final int slots;
  private final Sink out;
  private final List<Register> held = new ArrayList<>();
  private long frame;
  private long part;
  private long registers;

  /** Makes the packet of some registers. */
  public interface Layout {
    byte[] write(List<Register> registers, long frame, long part);
  }

  /** For packets of so many registers. */
  public PacketWriter(Layout layout, int slots, Sink out) {
    this.layout = layout;
    this.slots = slots;
    this.out = out;
  }

  /** For a narrow output; it refuses any other. */
  public static PacketWriter of(RegisterStream stream, Sink out) {
    if (stream.rtl().outputBits() == 0) {
      throw new InputException(
          "--packets", stream.settings().source() + " sends whole registers; set rtl.output_bits");
    }
    Packets packets = new Packets(stream);
    return new PacketWriter(
        (some, frame, part) ->
            packets.write(
                stream.timed()
                    ? some
                    : some.stream()
                        .map(it -> it.withTime(it.dropped() ? 0 : frame * stream.instants()))
                        .toList(),
                frame,
                part),
        packets.size().slots(),
        out);
  }

  @Override
  public void accept(Register register) {
    registers++;
    held.add(register);
    if (register.last() || held.size() == slots) {
      byte[] packet = layout.write(held, frame, part);
      out.write(packet, packet.length);
      held.clear();
      part = register.last() ? 0 : part + 1;
      frame += register.last() ? 1 : 0;
    }
  }

  @Override
  public long registers() {
    return registers;
  }
}
