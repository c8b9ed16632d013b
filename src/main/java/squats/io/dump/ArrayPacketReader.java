package squats.io.dump;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import squats.error.InputException;
import squats.model.array.ArrayModel;
import squats.model.array.BusyClock;
import squats.model.encode.Register;
import squats.model.link.Repairs;

/**
 * An array's packets. Packets that were lost become one marker, just after the last known clock.
 */
final class ArrayPacketReader implements ClockSource {
  private final CaptureReader packets;
  private final int wires;
  private final ClockNumbers numbers;
  private long count;
  private boolean inGap;

  ArrayPacketReader(String name, CaptureReader packets, ArrayModel model) {
    this.packets = packets;
    wires = model.wires();
    numbers =
        new ClockNumbers(
            cause -> new InputException(name + ": packet " + count + ", counted from 0", cause));
  }

  @Override
  public @Nullable BusyClock next() {
    for (List<Register> packet = packets.next(); !packet.isEmpty(); packet = packets.next()) {
      BusyClock register = BusyClock.of(packet.get(0), wires);
      boolean timed = !register.dropped() || register.clock() != 0;
      boolean covered = inGap && !timed;
      BusyClock placed = register.at(timed ? numbers.next(register.clock()) : numbers.afterLast());
      inGap = register.dropped();
      count++;
      if (!covered) {
        return placed;
      }
    }
    return null;
  }

  @Override
  public List<String> doubts() {
    return packets.doubts();
  }

  @Override
  public Optional<Repairs> repairs() {
    return packets.repairs();
  }

  @Override
  public void close() {
    packets.close();
  }
}
