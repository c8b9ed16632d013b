package squats.devices.array;

import java.util.Optional;
import squats.io.hits.HitList;
import squats.model.array.ArrayModel;
import squats.model.array.Sender;
import squats.util.Bits;

/** The FIFO that an array needs on a slow link, so that it loses nothing of a recording. */
public final class LinkQueue {
  /** A place is free only some clocks after its register has left. */
  private static final int SPARE = 2;

  private LinkQueue() {}

  /** A power of two, which may be past the limit. The link carries {@code rate} bits in a clock. */
  public static long depth(ArrayModel model, HitList recording, double rate) {
    ArrayHardware core = new ArrayHardware(model);
    double bits = core.linkBits();
    double clocksEach = Math.max(core.output().beats(), bits / rate);
    double waiting = 0;
    double most = 0;
    long previous = 0;
    Playback playback = new Playback(model, recording);
    Sender sender = new Sender(model);
    for (Optional<Playback.Tick> tick = playback.next(); tick.isPresent(); tick = playback.next()) {
      long clock = tick.get().clock();
      if (sender.take(clock, tick.get().wires()).isPresent()) {
        double idle = most == 0 ? 0 : (double) (clock - previous);
        waiting = Math.max(0, waiting - idle / clocksEach) + 1;
        most = Math.max(most, waiting);
        previous = clock;
      }
    }
    return 1L << Bits.width((long) Math.ceil(most) + SPARE - 1);
  }
}
