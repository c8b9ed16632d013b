package squats.hardware.cosim;

import java.util.BitSet;
import java.util.Map;
import squats.hardware.rtl.Core;
import squats.hardware.rtl.Generator;
import squats.io.safe.OutputDirectory;
import squats.io.safe.Sink;
import squats.io.template.Templates;
import squats.model.design.Design;
import squats.model.design.EventCodes;
import squats.model.design.Key;
import squats.model.encode.Model;
import squats.model.encode.SensorInput;
import squats.model.link.Sensors;
import squats.util.Bits;
import squats.util.Names;
import squats.util.SplitMix64;

/** A self-checking testbench and its vectors, for users' own simulators. */
public final class Vectors {
  private static final int WANTED_SAMPLES = 20_000;
  private static final int MOST_SAMPLES = 1 << 22;

  private Vectors() {}

  /** Drafts {@code NAME_sq_tb.v}, the inputs and the expected beats. */
  public static void write(Model model, OutputDirectory out) {
    Design design = model.design();
    Core core = new Core(design);
    int samples = design.frame().samples();
    if ((long) samples * core.sensors() > MOST_SAMPLES) {
      throw design
          .settings()
          .refuse(
              Key.SAMPLES,
              Names.format(
                  "vectors are written for frames of up to %,d sample(s); use cosim",
                  MOST_SAMPLES));
    }
    int frames = Math.max(3, Math.min(200, WANTED_SAMPLES / samples / core.sensors()));
    int instants = frames * samples + design.pulses().window();
    long[] beats = {0};
    try (Sink inputs = out.open(core.module("tb_inputs") + ".hex");
        Sink outputs = out.open(core.module("tb_beats") + ".hex")) {
      Beats port = new Beats(model);
      Sensors sensors =
          new Sensors(
              model,
              register -> {
                port.of(register)
                    .forEach(
                        beat ->
                            outputs.print(
                                Beats.flags(beat)
                                    + Bits.hex(beat.bits(), Harness.of(core).outBits())
                                    + "\n"));
                port.sent(register);
                beats[0] += core.output().beats();
              });
      Lanes lanes = new Lanes(design);
      SplitMix64 random = new SplitMix64(1);
      for (long instant = 0; instant < instants; instant++) {
        // Frames take turns at about k + 1 events, half of k, none, and twice k.
        double k = (double) design.frame().events() * design.frame().groups();
        double chance =
            new double[] {k + 1, k / 2, 0, 2 * k}[(int) (instant / samples % 4)]
                / samples
                / core.sensors();
        byte[] lane = instant(design, lanes, sensors, chance, random);
        inputs.print(
            Names.format("%08x", beats[0])
                + Bits.hex(Bits.of(BitSet.valueOf(lane), 8 * lane.length), 8 * lane.length)
                + "\n");
      }
    }
    Map<String, Object> values = Generator.values(model);
    values.putAll(
        Map.of(
            "module",
            core.module("tb"),
            "harness",
            Harness.of(core),
            "instants",
            instants,
            "beats",
            beats[0]));
    out.write(core.module("tb") + ".v", Templates.render("cosim/vectors.v", values));
  }

  private static byte[] instant(
      Design design, Lanes lanes, Sensors sensors, double chance, SplitMix64 random) {
    int size = Lanes.bytes(new Core(design));
    byte[] bytes = new byte[size * design.network().sensors()];
    EventCodes codes = design.adc().eventCodes();
    for (int at = 0; at < bytes.length; at += size) {
      int code =
          random.unit() < chance
              ? codes.code(random.below(codes.count()))
              : codes.quietLow() + random.below(codes.quietCount());
      SensorInput encoder = sensors.input(at / size);
      lanes.code(code, bytes, at);
      if (Lanes.hasControls(design.rtl())) {
        lanes.controls(
            code, random.below(1 + codes.top() / 4), encoder.missing() == 0, encoder, bytes, at);
      } else {
        encoder.code(code);
      }
    }
    return bytes;
  }
}
