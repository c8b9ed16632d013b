package squats.devices.array;

import squats.io.hits.HitList;
import squats.model.array.ArrayModel;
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
    for (HitList.Pass pass = recording.pass(); pass.next(); ) {
      if (model.heard(pass.channels()).length > 0) {
        double idle = most == 0 ? 0 : (double) (pass.clock() - previous);
        waiting = Math.max(0, waiting - idle / clocksEach) + 1;
        most = Math.max(most, waiting);
        previous = pass.clock();
      }
    }
    return 1L << Bits.width((long) Math.ceil(most) + SPARE - 1);
  }
}
