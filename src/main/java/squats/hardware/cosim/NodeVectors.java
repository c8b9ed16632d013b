package squats.hardware.cosim;

import java.io.ByteArrayOutputStream;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.ArrayUtils;
import squats.hardware.rtl.Chip;
import squats.hardware.rtl.Core;
import squats.hardware.rtl.Generator;
import squats.hardware.rtl.RtlFiles;
import squats.io.safe.OutputDirectory;
import squats.io.template.Templates;
import squats.model.adc.FrontEnd;
import squats.model.design.Key;
import squats.model.design.ModuleName;
import squats.model.encode.Encoder;
import squats.model.encode.Model;
import squats.model.encode.Register;
import squats.model.encode.SensorInput;
import squats.model.encode.SensorSet;
import squats.model.link.ChipPackets;
import squats.util.Names;
import squats.util.SplitMix64;

/**
 * Inputs for one node of a network of chips, and the bytes that it must send. A relay's inputs are
 * at times silent or damaged.
 */
public final class NodeVectors {
  private static final int WANTED_CLOCKS = 100_000;
  private static final int MOST_SAMPLES = 1 << 20;

  private final Model model;
  private final Chip chip;
  private final Core core;
  private final ChipPackets packets;
  private final SplitMix64 random;
  private final List<BigInteger> rows = new ArrayList<>();
  private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
  private final int frames;

  public NodeVectors(Model model, Chip chip, long seed) {
    this.model = model;
    this.chip = chip;
    core = chip.core();
    packets = new ChipPackets(model);
    random = new SplitMix64(seed);
    if ((long) core.frame().samples() * core.sensors() > MOST_SAMPLES
        || Harness.of(chip).quietClocks() > MOST_SAMPLES << 4) {
      throw model
          .design()
          .settings()
          .refuse(
              Key.SAMPLES,
              "frames this long are not simulated node by node; use cosim on the whole network");
    }
    frames = (int) Math.max(4, Math.min(100, WANTED_CLOCKS / core.timing().frameClocks()));
    List<Integer> codes = new ArrayList<>();
    Frames made = new Frames(codes::add, model.design(), random, WANTED_CLOCKS);
    if (chip.relay()) {
      row(sync(0), core.timing().frameClocks());
    }
    List<Integer> own = new ArrayList<>();
    for (int frame = 0; frame < frames; frame++) {
      codes.clear();
      made.random(1, () -> {});
      if (chip.relay()) {
        relay(frame, codes);
      } else {
        IntStream.range(0, core.frame().samples())
            .forEach(index -> own.add(codes.get(index * core.sensors() + chip.sensor())));
      }
    }
    if (!chip.relay()) {
      sensor(own);
    }
    for (int n = 1; n <= chip.waitFrames(); n++) {
      row(sync(frames + n), core.timing().frameClocks());
    }
  }

  /** Writes a testbench for any simulator, and its vectors. */
  public void write(OutputDirectory out) {
    String module = chip.name() + ModuleName.JOINT + "tb";
    out.write(
        module + "_inputs.hex",
        rows.stream().map(row -> row.toString(16) + "\n").collect(Collectors.joining()));
    out.write(
        module + "_bytes.hex", HexFormat.of().withSuffix("\n").formatHex(bytes.toByteArray()));
    Map<String, Object> values = new HashMap<>(Generator.values(chip));
    values.putAll(
        Map.of(
            "module",
            module,
            "harness",
            Harness.of(chip),
            "rows",
            rows.size(),
            "bytes",
            bytes.size()));
    out.write(module + ".v", Templates.render("chips/vectors.v", values));
  }

  /** Plays the vectors to the node's files. */
  public Verdict simulate(
      RtlFiles rtl, Simulator simulator, long seed, Optional<Simulator.Waveform> waveform) {
    Harness harness = Harness.of(chip);
    Bytes reports = new Bytes(bytes.toByteArray());
    new Playback(simulator, rtl, harness, seed, waveform)
        .run(
            reports,
            pipes -> {
              pipes.send('R', 2, new byte[0], 0);
              for (BigInteger row : rows) {
                byte[] lane = row.toByteArray();
                ArrayUtils.reverse(lane);
                pipes.send('S', 1, Arrays.copyOf(lane, harness.laneBytes()), harness.laneBytes());
              }
              // The drain alone would end in the pause after the last row.
              pipes.send('S', 1, new byte[harness.laneBytes()], harness.laneBytes());
              pipes.send('D', 0, new byte[0], 0);
            });
    return reports.verdict(simulator.version(), 0, 0);
  }

  private void sensor(List<Integer> codes) {
    FrontEnd frontEnd = new FrontEnd(model.design().adc());
    List<Register> registers = new ArrayList<>();
    SensorInput input = new SensorInput(model.design(), encoder(chip.sensor(), registers));
    int length = core.frame().samples();
    for (int n = 0; n < codes.size() + core.pulses().window(); n++) {
      int code = n < codes.size() ? codes.get(n) : input.resting();
      BigInteger sample =
          field("s_axis_tdata", frontEnd.word(code)).setBit(chip.offset("s_axis_tvalid"));
      row(
          n % length == 0 ? sample.or(sync(n / length)) : sample,
          core.timing().links().sampleClocks());
      input.code(code);
    }
    int parts = core.frame().groups();
    for (int n = 0; n < registers.size(); n++) {
      bytes.writeBytes(packets.write(registers.get(n), n / parts, n % parts));
    }
  }

  private Encoder encoder(int sensor, List<Register> registers) {
    return new Encoder(
        model,
        sensor,
        register -> registers.add(register.withPresent(SensorSet.of(sensor), core.sensors())));
  }

  /** The time of the next frame, in which all inputs send this one's packets side by side. */
  private void relay(int frame, List<Integer> codes) {
    List<List<Register>> bySensor =
        IntStream.range(0, core.sensors()).mapToObj(m -> registers(m, codes)).toList();
    int byteClocks = core.timing().links().byteClocks();
    row(sync(frame + 1), 1);
    for (int part = 0; part < core.frame().groups(); part++) {
      BigInteger[] sent = new BigInteger[packets.bytes()];
      Arrays.fill(sent, BigInteger.ZERO);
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
        } else if (luck > 1) {
          kept.addAll(held);
        }
        for (int i = 0; i < packet.length && luck != 1; i++) {
          sent[i] =
              sent[i]
                  .or(
                      field(
                          "rx_data",
                          BigInteger.valueOf(packet[i] & 0xff).shiftLeft(Byte.SIZE * input)))
                  .setBit(chip.offset("rx_valid") + input);
        }
      }
      Stream.of(sent).forEach(row -> row(row, byteClocks));
      bytes.writeBytes(packets.merge(kept, frame, part));
    }
    row(
        BigInteger.ZERO,
        core.timing().frameClocks()
            - 1
            - (long) core.frame().groups() * packets.bytes() * byteClocks);
  }

  private List<Register> registers(int sensor, List<Integer> codes) {
    List<Register> registers = new ArrayList<>();
    Encoder encoder = encoder(sensor, registers);
    for (int at = sensor; at < codes.size(); at += core.sensors()) {
      encoder.code(codes.get(at));
    }
    return registers;
  }

  private BigInteger sync(int frame) {
    return field("frame_number", BigInteger.valueOf(frame)).setBit(chip.offset("frame_sync"));
  }

  private BigInteger field(String port, BigInteger value) {
    return value.shiftLeft(chip.offset(port));
  }

  private void row(BigInteger inputs, long clocks) {
    rows.add(inputs.shiftLeft(Integer.SIZE).or(BigInteger.valueOf(clocks - 1)));
  }

  /** Expects these bytes and no others. */
  private static final class Bytes extends Reports<Integer> {
    private int place;

    Bytes(byte[] wanted) {
      super(Byte.SIZE);
      IntStream.range(0, wanted.length).forEach(i -> expected.add(wanted[i] & 0xff));
    }

    @Override
    void beat(Register beat) {
      Integer next = expected.poll();
      if (next == null || next != beat.bits()[0]) {
        fail(
            place(),
            Names.format(
                "expected %s, got %02x",
                next == null ? "no byte" : Names.format("%02x", next), beat.bits()[0]));
      }
      place++;
    }

    @Override
    void mark(boolean reset) {
      if (!reset && !expected.isEmpty()) {
        fail(place(), "expected " + expected.size() + " more bytes");
      }
    }

    @Override
    String place() {
      return "byte " + place;
    }
  }
}
