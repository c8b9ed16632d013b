package squats.job;

import java.util.List;
import squats.adc.WholeCodes;
import squats.encoder.Encoder;
import squats.encoder.Model;
import squats.files.Sink;
import squats.formats.DumpWriter;
import squats.signal.Signal;

/** Encodes a recording with the golden model. */
public final class Encoding {
  private Encoding() {}

  /** What was encoded. */
  public record Totals(long samples, long registers, List<String> warnings) {}

  /** Writes the dump of the signal. */
  public static Totals encode(Model model, Signal signal, Sink out, Progress progress) {
    DumpWriter dump = new DumpWriter(model, out);
    Encoder encoder = new Encoder(model, 0, dump);
    WholeCodes wholeCodes = new WholeCodes();
    long[] samples = {0};
    signal.forEach(
        (block, count) -> {
          wholeCodes.watch(block, count);
          encoder.values(block[0], 0, count);
          samples[0] += count;
          progress.update("encoding", samples[0], 0);
        });
    encoder.finish();
    dump.finish(samples[0]);
    return new Totals(
        samples[0], dump.registers(), wholeCodes.warning(model.design()).stream().toList());
  }
}
