package squats.devices.serial.cosim;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import squats.devices.serial.core.Core;
import squats.hardware.cosim.Fields;
import squats.model.encode.Register;
import squats.model.encode.RegisterStream;

/**
 * The model of a core's stamper: it follows the input port, and gives each register its frame's
 * time.
 */
final class Stamps {
  /** The port's time is the count times this, so that all its bits move. */
  private static final long SCRAMBLE = 0x9e37_79b9_7f4bL;

  private final Core core;
  private final boolean stamped;
  private final Optional<Fields.Writer> port;
  private final Deque<Long> waiting = new ArrayDeque<>();
  private final boolean queues;
  private long count;

  Stamps(Core core, Fields fields) {
    this.core = core;
    stamped = core.output().timeBits() > 0;
    queues = core.shell().queuesStamps();
    port =
        core.shell().takesStamps() ? Optional.of(fields.writer("s_axis_tuser")) : Optional.empty();
  }

  /** Whether it must see every beat. */
  boolean queues() {
    return queues;
  }

  /** Puts a beat's time, before the model takes the beat. */
  void before(boolean starts, byte[] into, int at) {
    long now = (port.isPresent() ? count * SCRAMBLE : count) & RegisterStream.TIME_MASK;
    port.ifPresent(writer -> writer.put(into, at, now));
    if (starts && queues) {
      waiting.add(now);
    }
  }

  /** After the model has taken it. */
  void after(boolean endedRow) {
    count += queues && endedRow ? core.intake().lanes() : 0;
  }

  /** The next register as it leaves. A marker has no time. */
  Register on(Register register) {
    if (!stamped) {
      return register;
    }
    long time = !queues ? count : register.last() ? waiting.remove() : waiting.element();
    count += !queues && register.last() ? core.design().instants() : 0;
    return register.withTime(register.dropped() ? 0 : time & RegisterStream.TIME_MASK);
  }

  void restart() {
    waiting.clear();
    count = 0;
  }
}
