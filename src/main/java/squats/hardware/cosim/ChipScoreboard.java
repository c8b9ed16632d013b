package squats.hardware.cosim;

import java.util.List;
import squats.model.encode.Model;
import squats.model.encode.Register;
import squats.model.encode.SensorSet;
import squats.model.link.ChipPackets;
import squats.util.Names;

/**
 * Checks the bytes that reach the sink of a network of chips. Each packet must be the sum of
 * exactly the sensors that it names, and name every one that had a working path.
 */
final class ChipScoreboard extends Reports<ChipScoreboard.Expected> {
  sealed interface Expected {}

  /**
   * One register of each sensor.
   *
   * @param least the sensors that its packet must name
   * @param most those that it may
   * @param certain whether a packet must come at all
   */
  record Due(
      long frame,
      int part,
      List<Register> registers,
      SensorSet least,
      SensorSet most,
      boolean certain)
      implements Expected {}

  /** A reset or a drain. After a reset, what arrives goes to the tap. */
  record Mark(ChipCosim.Tap tap) implements Expected {}

  private final Model model;
  private final ChipPackets packets;
  private ChipPackets.Receiver receiver;
  private ChipCosim.Tap tap = ChipCosim.Tap.NONE;
  private long frame;

  ChipScoreboard(Model model) {
    super(Byte.SIZE);
    this.model = model;
    packets = new ChipPackets(model);
    receiver = packets.new Receiver();
  }

  @Override
  void beat(Register beat) {
    tap.bytes().accept((int) beat.bits()[0]);
    receiver.take((int) beat.bits()[0]).ifPresent(this::arrived);
  }

  @Override
  void mark(boolean reset) {
    Expected next = expected.poll();
    for (; next instanceof Due due; next = expected.poll()) {
      missed(due);
    }
    if (reset && next instanceof Mark mark) {
      tap = mark.tap();
      receiver = packets.new Receiver();
    }
  }

  @Override
  String place() {
    return "frame " + frame;
  }

  private void arrived(ChipPackets.Packet packet) {
    while (!failed() && expected.peek() instanceof Due due) {
      expected.remove();
      if (due.frame() % ChipPackets.FRAME_NUMBERS == packet.frame()
          && due.part() == packet.part()) {
        check(due, packet.register());
        return;
      }
      missed(due);
    }
    if (!failed()) {
      fail(place(), "expected no packet, got one of frame " + packet.frame());
    }
  }

  private void missed(Due due) {
    frame = due.frame();
    if (due.certain() && !failed()) {
      fail(place(), "no sound packet came");
    } else if (due.registers().get(0).last()) {
      tap.registers().accept(Register.droppedMarker(model.bits()));
      count(false);
    }
  }

  private void check(Due due, Register got) {
    frame = due.frame();
    SensorSet named = got.present(due.registers().size());
    Register none = new Register(new long[got.bits().length], got.last(), false, false);
    Register sum =
        named.stream()
            .mapToObj(due.registers()::get)
            .reduce(none, (one, other) -> one.plus(other, model.sum()))
            .withAbsent(got.absent());
    if (!named.union(due.least()).equals(named) || !named.intersection(due.most()).equals(named)) {
      fail(
          place(),
          Names.format(
              "the packet names the sensors {%s}, where {%s} had a working path",
              named, named.union(due.least()).intersection(due.most())));
    } else if (!sum.equals(got)) {
      fail(place(), "expected " + sum + ", got " + got);
    }
    tap.registers().accept(got);
    if (got.last()) {
      count(false);
    }
  }
}
