package squats.io.dump;

import java.util.List;
import java.util.Optional;
import squats.error.InputException;
import squats.model.encode.Register;
import squats.model.link.Corrections;

/**
 * A timed stream's packets. Those that were lost become one marker, just after the last known time.
 */
final class TimedCapture implements FrameSource {
  private final CaptureReader packets;
  private final ClockNumbers numbers;
  private long count;
  private boolean inGap;

  TimedCapture(String name, CaptureReader packets) {
    this.packets = packets;
    numbers =
        new ClockNumbers(
            cause -> new InputException(name + ": packet " + count + ", counted from 0", cause));
  }

  @Override
  public List<Register> next() {
    for (List<Register> packet = packets.next(); !packet.isEmpty(); packet = packets.next()) {
      Register register = packet.get(0);
      boolean timed = !register.dropped() || register.time() != 0;
      boolean covered = inGap && !timed;
      long time = timed ? numbers.next(register.time()) : numbers.afterLast();
      inGap = register.dropped();
      count++;
      if (!covered) {
        return List.of(register.withTime(time));
      }
    }
    return List.of();
  }

  @Override
  public List<String> doubts() {
    return packets.doubts();
  }

  @Override
  public Optional<Corrections> corrections() {
    return packets.corrections();
  }

  @Override
  public void close() {
    packets.close();
  }
}
