package squats.devices.serial.cosim;

import java.util.ArrayList;
import java.util.List;
import squats.devices.serial.core.Core;
import squats.hardware.cosim.Beats;
import squats.hardware.cosim.Fields;
import squats.hardware.cosim.Harness;
import squats.hardware.cosim.Vectors;
import squats.model.design.Key;
import squats.model.encode.Model;
import squats.model.encode.Register;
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
    SamplePorts lanes = new SamplePorts(core, lane);
    List<Register> due = new ArrayList<>();
    Sensors sensors =
        new Sensors(model, register -> due.addAll(port.send(lanes.stamped(register))));
    SplitMix64 random = new SplitMix64(1);
    Frames codes = new Frames(code -> {}, model.design(), random, 0);
    int samples = core.frame().samples();
    int frames = Math.max(3, Math.min(200, WANTED_SAMPLES / samples / core.sensors()));
    // Frames take turns at about k + 1 events, half of k, none, and twice k.
    double k = (double) core.frame().events() * core.frame().groups();
    double[] loads = {k + 1, k / 2, 0, 2 * k};
    int size = lane.bytes();
    int inBeat = 0;
    for (int instant = 0;
        instant < frames * samples + sensors.input(0).lag() || !sensors.input(0).settled();
        instant++) {
      byte[] bytes = new byte[size * core.sensors()];
      boolean whole = true;
      for (int m = 0; m < core.sensors(); m++) {
        boolean event =
            random.unit() < loads[instant / samples % loads.length] / samples / core.sensors();
        // More events in one beat could overflow a short FIFO.
        event =
            event && (!core.intake().parallel() || (instant < frames * samples && inBeat++ < 2));
        int code =
            model
                .design()
                .converter(instant % core.intake().channels())
                .swapped(event ? codes.eventCode() : codes.quietCode(), core.codes().zero());
        SensorInput input = sensors.input(m);
        // While a run behind lanes is open, the hardware holds registers back.
        code = input.settled() ? code : input.resting();
        lanes.code(code, bytes, m * size);
        whole =
            lanes.controls(
                code, lanes.gentle(random), input.missing() == 0, input, bytes, m * size);
      }
      if (sensors.input(0).settled()) {
        due.forEach(rows.beat());
        due.clear();
      }
      if (whole) {
        rows.instant().accept(bytes);
        inBeat = 0;
      }
    }
  }
}
