package squats.planner;

import java.util.List;
import squats.devices.Devices;
import squats.io.recording.Signal;
import squats.model.design.Design;
import squats.model.design.Key;
import squats.model.encode.LaneQueue;
import squats.model.encode.SensorInput;
import squats.model.family.Kinds;
import squats.model.family.Models;
import squats.model.link.Sensors;
import squats.util.Names;

/**
 * Plays a recording through the queue of several lanes, to find the depth that never drops a frame
 * of it.
 */
public final class QueueSizing {
  /** For a sink that takes a register in every clock; {@link FifoSizing} knows of slower ones. */
  private static final int LEAST_FIFO_DEPTH = 4;

  private QueueSizing() {}

  /** The plan with a FIFO, so that the converter never waits, and a queue that is deep enough. */
  public static Plan sized(Plan plan, Goal goal, Signal signal) {
    Design design =
        Devices.design(
            plan.design()
                .settings()
                .with(Key.FIFO_DEPTH, Math.max(LEAST_FIFO_DEPTH, plan.design().rtl().fifoDepth())));
    for (int depth = Kinds.laneQueue(design).depth(); ; depth *= 2) {
      design = Devices.design(design.settings().with(Key.LANE_DEPTH, depth));
      long[] counts = new long[2];
      SensorInput input =
          new Sensors(Models.of(design), register -> counts[0] += register.dropped() ? 1 : 0)
              .input(0);
      signal.forEach(
          (block, count) -> {
            input.values(block[0], 0, count);
            counts[1] += count;
          });
      input.finish();
      if (counts[0] == 0 || depth == LaneQueue.MAX_DEPTH) {
        double load = (double) input.work() * design.intake().lanes() / (double) counts[1];
        String finding =
            Names.format(
                "The lanes' queue holds %,d beats, and keeps the register busy in %.0f%% of the clocks.",
                depth, 100 * load);
        return plan.buffered(
            design,
            goal,
            finding,
            counts[0] > 0 || load > 1
                ? List.of(
                    "The register takes one sample a clock, and this recording has more for it; on a longer one, any queue drops frames. Raise the threshold, or use fewer lanes.")
                : List.of());
      }
    }
  }
}
