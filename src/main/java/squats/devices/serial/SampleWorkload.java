package squats.devices.serial;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import squats.error.InputException;
import squats.hardware.energy.Workload;
import squats.io.recording.Signal;
import squats.model.adc.FrontEnd;
import squats.model.adc.Quantizer;
import squats.model.design.Design;
import squats.model.encode.SensorInput;
import squats.model.link.Sensors;
import squats.model.stage.Levels;
import squats.model.stage.Stages;

/**
 * A recording on a core's ports: a beat in every clock in which it is ready, with every control at
 * rest.
 */
record SampleWorkload(Design design, Signal signal) implements Workload {
  private static final int DROPPED = 2;

  /**
   * One sensor's core gets the sensors of a network one after another. The file is read by one
   * thread at a time.
   */
  @Override
  public long play(Ports ports) {
    int sensors = design.network().sensors();
    int slices = ports.width("s_axis_tvalid");
    ports.set("frame_sync", BigInteger.ONE.shiftLeft(slices).subtract(BigInteger.ONE));
    long[] samples = {0};
    for (int first = 0; first < sensors; first += slices) {
      int[] columns =
          sensors == 1
              ? IntStream.range(0, design.columns()).toArray()
              : IntStream.range(first, first + slices).toArray();
      synchronized (signal) {
        play(ports, columns, slices * design.intake().lanes(), samples);
      }
    }
    if (samples[0] < 2L * design.instants() * design.columns()) {
      throw new InputException(
          signal.name(), "is shorter than two frames, too short to measure energy on");
    }
    return samples[0];
  }

  private void play(Ports ports, int[] columns, int wordsInABeat, long[] samples) {
    FrontEnd frontEnd = new FrontEnd(design.adc());
    List<Quantizer> converters =
        IntStream.of(columns).mapToObj(column -> new Quantizer(design.converter(column))).toList();
    List<Map<String, BigInteger>> levels = IntStream.of(columns).mapToObj(this::levels).toList();
    BigInteger[] beat = {BigInteger.ZERO};
    signal.forEach(
        (block, count) -> {
          for (int i = 0; i < count; i++) {
            for (int n = 0; n < columns.length; n++) {
              int place = (int) (samples[0]++ % wordsInABeat);
              beat[0] =
                  beat[0].or(
                      frontEnd
                          .word(converters.get(n).code(block[columns[n]][i]))
                          .shiftLeft(Byte.SIZE * frontEnd.bytes() * place));
              if (place == wordsInABeat - 1) {
                ports.set("s_axis_tdata", beat[0]);
                ports.set(
                    "s_axis_tlast", n == columns.length - 1 ? BigInteger.ONE : BigInteger.ZERO);
                ports.set(
                    "s_axis_tuser",
                    BigInteger.valueOf((samples[0] - wordsInABeat) / columns.length));
                levels.get(n).forEach(ports::set);
                beat[0] = BigInteger.ZERO;
                offer(ports);
              }
            }
          }
        });
  }

  /** Raw samples have no table of levels, and take them at ports. */
  private Map<String, BigInteger> levels(int column) {
    Levels levels = new Levels(design.converter(column), design.pulses());
    return Stages.of(design).levels().stream()
        .collect(
            Collectors.toMap(Levels.Level::port, level -> BigInteger.valueOf(levels.get(level))));
  }

  /** Until every sensor has taken its part. */
  private void offer(Ports ports) {
    for (long waiting = -1L >>> (Long.SIZE - ports.width("s_axis_tvalid")); waiting != 0; ) {
      ports.set("s_axis_tvalid", BigInteger.valueOf(waiting));
      waiting &= ~ports.get("s_axis_tready");
      if (ports.get("m_axis_tvalid") * ports.get("m_axis_tlast") != 0
          && (ports.get("m_axis_tuser") & DROPPED) != 0) {
        throw new InputException(
            signal.name(),
            "with a beat in every clock, the design drops frames of this recording, so its energy would be for part of the work; widen rtl.output_bits, deepen its queues, or leave out rtl.fifo_depth so that the input waits");
      }
      ports.clock();
    }
  }

  /**
   * The bits that a device sends for each sample, by the model. A single core stands for one at
   * each sensor.
   */
  double bitsPerSample(SerialHardware device) {
    long[] sent = {0};
    long[] registers = {0};
    List<SensorInput> encoders = new ArrayList<>();
    while (encoders.size() < design.network().sensors()) {
      encoders.addAll(
          new Sensors(
                  device.model(),
                  register -> {
                    registers[0]++;
                    if (register.last()) {
                      sent[0] += device.sent(registers[0]);
                      registers[0] = 0;
                    }
                  })
              .inputs());
    }
    long[] samples = {0};
    signal.forEach(
        (block, count) -> {
          SensorInput.feed(encoders, block, count);
          samples[0] += (long) count * design.columns();
        });
    encoders.forEach(SensorInput::finish);
    return (double) sent[0] * device.bitsOnTheLink() / (double) samples[0];
  }
}
