package squats.devices.serial;

import java.math.BigInteger;
import java.util.List;
import java.util.stream.IntStream;
import squats.error.InputException;
import squats.hardware.energy.Workload;
import squats.io.recording.Signal;
import squats.model.adc.FrontEnd;
import squats.model.adc.Quantizer;
import squats.model.design.Design;

/**
 * A recording on a core's ports: a beat in every clock in which it is ready, with every control at
 * rest.
 */
record SampleWorkload(Design design, Signal signal) implements Workload {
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
                beat[0] = BigInteger.ZERO;
                offer(ports);
              }
            }
          }
        });
  }

  /** Until every sensor has taken its part. */
  private static void offer(Ports ports) {
    for (long waiting = -1L >>> (Long.SIZE - ports.width("s_axis_tvalid")); waiting != 0; ) {
      ports.set("s_axis_tvalid", BigInteger.valueOf(waiting));
      waiting &= ~ports.get("s_axis_tready");
      ports.clock();
    }
  }
}
