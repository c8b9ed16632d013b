package squats.job;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import squats.io.dump.DumpWriter;
import squats.io.recording.Signal;
import squats.io.safe.Sink;
import squats.model.adc.WholeCodes;
import squats.model.design.Addition;
import squats.model.encode.Encoder;
import squats.model.encode.Model;
import squats.model.encode.Register;
import squats.model.encode.SensorInput;
import squats.model.encode.SensorSet;
import squats.model.link.Sensors;
import squats.util.Progress;

/** Encodes a recording with the golden model. */
public final class Encoding {
  private Encoding() {}

  /** What was encoded; the samples are those of one sensor. */
  public record Totals(long samples, long registers, List<String> warnings) {}

  /**
   * A sensor that is encoded alone; if {@code marked}, its dump says that all others are absent. So
   * does every dump of words that add by XOR, lest a sensor be merged twice.
   */
  public record OneSensor(int number, boolean marked) {
    private Encoder encoder(Model model, Consumer<Register> sink) {
      SensorSet absent =
          marked || model.addition() == Addition.XOR
              ? SensorSet.of(number).complement(model.design().network().sensors())
              : SensorSet.NONE;
      return new Encoder(model, number, register -> sink.accept(register.withAbsent(absent)));
    }
  }

  /** Writes the dump of one sensor's column, or the merged dump of a column for each sensor. */
  public static Totals encode(
      Model model, Signal signal, Optional<OneSensor> sensor, Sink out, Progress progress) {
    try (DumpWriter dump = new DumpWriter(model, out)) {
      return encode(model, signal, sensor, dump, progress);
    }
  }

  private static Totals encode(
      Model model, Signal signal, Optional<OneSensor> sensor, DumpWriter dump, Progress progress) {
    List<SensorInput> encoders =
        sensor.isPresent()
            ? List.of(new SensorInput(model.design(), sensor.get().encoder(model, dump)))
            : IntStream.range(0, model.design().network().sensors())
                .mapToObj(new Sensors(model, dump)::input)
                .toList();
    WholeCodes wholeCodes = new WholeCodes();
    long[] samples = {0};
    signal.forEach(
        (block, count) -> {
          wholeCodes.watch(block, count);
          for (int c = 0; c < block.length; c++) {
            encoders.get(c).values(block[c], 0, count);
          }
          samples[0] += count;
          progress.update("encoding", samples[0], 0);
        });
    encoders.forEach(SensorInput::finish);
    dump.finish(samples[0]);
    return new Totals(
        samples[0], dump.registers(), wholeCodes.warning(model.design()).stream().toList());
  }
}
