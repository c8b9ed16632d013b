package squats.devices.chips;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import squats.hardware.cosim.Harness;
import squats.hardware.cosim.Scoreboard;
import squats.hardware.cosim.Tap;
import squats.io.safe.Sink;
import squats.model.encode.Model;
import squats.model.encode.Register;
import squats.model.encode.SensorSet;
import squats.util.Names;

/**
 * Checks the bytes that reach the sink of a network of chips. Each packet must be the sum of
 * exactly the sensors that it names, and name every one that had a working path.
 */
final class ChipScoreboard extends Scoreboard<ChipScoreboard.Due> {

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
      boolean certain) {}

  private final Model model;
  private final ChipPackets packets;
  private ChipPackets.Receiver receiver;
  private Tap tap = Tap.NONE;
  private Optional<Sink> bytes = Optional.empty();
  private long frame;

  ChipScoreboard(Harness harness, Model model) {
    super(harness);
    this.model = model;
    packets = new ChipPackets(model);
    receiver = packets.new Receiver();
  }

  @Override
  protected void beat(Register beat) {
    bytes.ifPresent(sink -> sink.write(new byte[] {(byte) beat.bits()[0]}, 1));
    receiver.take((int) beat.bits()[0]).ifPresent(this::arrived);
  }

  @Override
  protected void restart(Tap next) {
    tap = next;
    bytes = next.bytes().map(Supplier::get);
    receiver = packets.new Receiver();
  }

  @Override
  protected String place() {
    return "frame " + frame;
  }

  private void arrived(ChipPackets.Packet packet) {
    for (Optional<Due> next = take(any -> true);
        next.isPresent() && !failed();
        next = take(any -> true)) {
      Due due = next.get();
      if (due.frame() % packets.numbers() == packet.frame() && due.part() == packet.part()) {
        check(due, packet.register());
        return;
      }
      missed(due, false);
    }
    fail(place(), "expected no packet, got one of frame " + packet.frame());
  }

  @Override
  protected void missed(Due due, boolean reset) {
    frame = due.frame();
    if (due.certain()) {
      fail(place(), "no valid packet came");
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
