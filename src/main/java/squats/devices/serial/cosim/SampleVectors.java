package squats.devices.serial.cosim;

import squats.devices.serial.core.Core;
import squats.hardware.cosim.Beats;
import squats.hardware.cosim.Fields;
import squats.hardware.cosim.Harness;
import squats.hardware.cosim.Vectors;
import squats.model.design.Key;
import squats.model.encode.Model;
import squats.model.encode.SensorInput;
import squats.model.link.Sensors;
import squats.util.Names;
import squats.util.SplitMix64;

/** The vectors of a core's or a network's own testbench. */
public final class SampleVectors {
  private static final int WANTED_SAMPLES = 20_000;
  private static final int MOST_SAMPLES = 1 << 22;

  private SampleVectors() {}

  public static Vectors of(Model model, Harness harness) {
    if ((long) model.frame().samples() * model.sensors() > MOST_SAMPLES) {
      throw model
          .settings()
          .refuse(
              Key.SAMPLES,
              Names.format(
                  "vectors are written for frames of up to %,d sample(s); use cosim",
                  MOST_SAMPLES));
    }
    return new Vectors(harness, "inputs", "beats", rows -> play(model, harness.lane(), rows));
  }

  private static void play(Model model, Fields lane, Vectors.Rows rows) {
    Core core = new Core(model.design());
    Beats port = new Beats(model, core.output());
    Sensors sensors = new Sensors(model, register -> port.send(register).forEach(rows.beat()));
    Lanes lanes = new Lanes(core, lane);
    SplitMix64 random = new SplitMix64(1);
    Frames codes = new Frames(code -> {}, model.design(), random, 0);
    int samples = core.frame().samples();
    int frames = Math.max(3, Math.min(200, WANTED_SAMPLES / samples / core.sensors()));
    // Frames take turns at about k + 1 events, half of k, none, and twice k.
    double k = (double) core.frame().events() * core.frame().groups();
    double[] loads = {k + 1, k / 2, 0, 2 * k};
    int size = lane.bytes();
    for (int instant = 0; instant < frames * samples + core.stages().window(); instant++) {
      byte[] bytes = new byte[size * core.sensors()];
      for (int m = 0; m < core.sensors(); m++) {
        boolean event =
            random.unit() < loads[instant / samples % loads.length] / samples / core.sensors();
        int code = event ? codes.eventCode() : codes.quietCode();
        SensorInput input = sensors.input(m);
        lanes.code(code, bytes, m * size);
        lanes.controls(code, lanes.gentle(random), input.missing() == 0, input, bytes, m * size);
      }
      rows.instant().accept(bytes);
    }
  }
}
