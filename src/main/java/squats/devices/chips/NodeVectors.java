package squats.devices.chips;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import squats.devices.serial.core.Core;
import squats.devices.serial.cosim.Frames;
import squats.devices.serial.cosim.SamplePorts;
import squats.hardware.cosim.Fields;
import squats.hardware.cosim.Harness;
import squats.hardware.cosim.Vectors;
import squats.model.design.Key;
import squats.model.encode.Encoder;
import squats.model.encode.Model;
import squats.model.encode.Register;
import squats.model.encode.SensorInput;
import squats.model.encode.SensorSet;
import squats.util.SplitMix64;

/**
 * Inputs for one node of a network of chips, and the bytes that it must send. A relay's inputs are
 * at times silent or damaged.
 */
final class NodeVectors {
  private static final int WANTED_CLOCKS = 100_000;
  private static final int MOST_SAMPLES = 1 << 20;

  private final Model model;
  private final Chip chip;
  private final Core core;
  private final ChipTiming timing;
  private final ChipPackets packets;
  private final SplitMix64 random;
  private final Fields fields;
  private final Vectors.Rows rows;
  private byte[] row;

  private NodeVectors(Model model, Chip chip, Fields fields, long seed, Vectors.Rows rows) {
    this.model = model;
    this.chip = chip;
    this.fields = fields;
    this.rows = rows;
    core = chip.core();
    timing = chip.timing();
    packets = new ChipPackets(model);
    random = new SplitMix64(seed);
    row = new byte[fields.bytes()];
  }

  static Vectors of(Model model, Chip chip, Harness harness, long seed) {
    if ((long) model.frame().samples() * model.sensors() > MOST_SAMPLES
        || harness.quietClocks() > MOST_SAMPLES << 4) {
      throw model
          .settings()
          .refuse(
              Key.SAMPLES,
              "frames this long are not simulated node by node; use cosim on the whole network");
    }
    List.of("s_axis_tready", "late_count", "damaged_count", "lost_count")
        .forEach(port -> harness.tie(port, ""));
    return new Vectors(
        harness.tie("tx_valid", "sent"),
        "inputs",
        "bytes",
        rows -> new NodeVectors(model, chip, harness.lane(), seed, rows).play());
  }

  private void play() {
    int frames = (int) Math.max(4, Math.min(100, WANTED_CLOCKS / timing.frameClocks()));
    List<Integer> codes = new ArrayList<>();
    new Frames(codes::add, model.design(), random, WANTED_CLOCKS).random(frames, () -> {});
    if (chip.relay()) {
      int each = codes.size() / frames;
      sync(0).send(timing.frameClocks());
      IntStream.range(0, frames)
          .forEach(frame -> relay(frame, codes.subList(frame * each, (frame + 1) * each)));
    } else {
      sensor(codes);
    }
    for (int n = 1; n <= chip.waitFrames(); n++) {
      sync(frames + n).send(timing.frameClocks());
    }
    // A drain alone would end in the pause after the last row.
    send(1);
  }

  private void sensor(List<Integer> codes) {
    int parts = core.frame().groups();
    int[] made = {0};
    SensorInput input =
        SensorInput.of(
            model.design(),
            encoder(
                chip.sensor(),
                register -> expect(packets.write(register, made[0] / parts, made[0]++ % parts))));
    SamplePorts lanes = new SamplePorts(core, fields);
    int samples = codes.size() / core.sensors();
    for (int n = 0; n < samples + core.stages().window(); n++) {
      int code = n < samples ? codes.get(n * core.sensors() + chip.sensor()) : input.resting();
      if (n % core.frame().samples() == 0) {
        sync(n / core.frame().samples());
      }
      lanes.code(code, row, 0);
      lanes.controls(code, lanes.gentle(random), true, input, row, 0);
      put("s_axis_tvalid", 1).send(timing.links().sampleClocks());
    }
  }

  private Encoder encoder(int sensor, Consumer<Register> sink) {
    return new Encoder(
        model,
        sensor,
        register -> sink.accept(register.withPresent(SensorSet.of(sensor), core.sensors())));
  }

  /** The time of the next frame, in which all inputs send this one's packets side by side. */
  private void relay(int frame, List<Integer> codes) {
    List<List<Register>> bySensor =
        IntStream.range(0, core.sensors()).mapToObj(m -> registers(m, codes)).toList();
    int byteClocks = timing.links().byteClocks();
    sync(frame + 1).send(1);
    for (int part = 0; part < core.frame().groups(); part++) {
      Map<Integer, byte[]> sent = new HashMap<>();
      List<Register> kept = new ArrayList<>();
      for (int input = 0; input < chip.into().size(); input++) {
        int at = part;
        List<Register> held =
            new SensorSet(chip.allowed().get(input))
                .stream().mapToObj(m -> bySensor.get(m).get(at)).toList();
        byte[] packet = packets.merge(held, frame, part);
        int luck = random.below(4 * chip.into().size() + 2);
        if (luck == 0) {
          packet[random.below(packet.length)] ^= (byte) (1 << random.below(Byte.SIZE));
        }
        if (luck != 1) {
          sent.put(input, packet);
        }
        kept.addAll(luck > 1 ? held : List.of());
      }
      expect(packets.merge(kept, frame, part));
      for (int i = 0; i < packets.bytes(); i++) {
        for (Map.Entry<Integer, byte[]> input : sent.entrySet()) {
          row[fields.offset("rx_data") + input.getKey()] = input.getValue()[i];
          row[fields.offset("rx_valid") + input.getKey() / 8] |= (byte) (1 << (input.getKey() % 8));
        }
        send(byteClocks);
      }
    }
    send(timing.frameClocks() - 1 - (long) core.frame().groups() * packets.bytes() * byteClocks);
  }

  private List<Register> registers(int sensor, List<Integer> codes) {
    List<Register> registers = new ArrayList<>();
    Encoder encoder = encoder(sensor, registers::add);
    for (int at = sensor; at < codes.size(); at += core.sensors()) {
      encoder.code(codes.get(at));
    }
    return registers;
  }

  private void expect(byte[] packet) {
    for (byte value : packet) {
      rows.beat().accept(new Register(new long[] {value & 0xff}, false, false, false));
    }
  }

  private NodeVectors sync(int frame) {
    return put("frame_sync", 1).put("frame_number", frame);
  }

  private NodeVectors put(String port, long value) {
    fields.writer(port).put(row, 0, value);
    return this;
  }

  /** Ends a row, which lasts so many clocks with its pause. */
  private void send(long clocks) {
    put(Harness.IDLE, clocks - 1);
    rows.instant().accept(row);
    row = new byte[row.length];
  }
}
