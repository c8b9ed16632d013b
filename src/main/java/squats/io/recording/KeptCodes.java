package squats.io.recording;

import java.util.List;
import java.util.stream.Stream;
import squats.model.adc.PulseStages;
import squats.model.adc.Quantizer;
import squats.model.design.Adc;
import squats.model.design.Pulses;

/** Reads a recording as the codes that a design's pulse stages keep, an instant at a time. */
public final class KeptCodes implements AutoCloseable {
  private final Quantizer quantizer;
  private final List<PulseStages> stages;
  private final Cursor cursor;
  private final double[][] block;
  private final int[] codes;
  private int at;
  private int count = 1;

  public KeptCodes(Adc adc, Pulses pulses, Signal signal) {
    quantizer = new Quantizer(adc);
    block = signal.newBlock();
    codes = new int[block.length];
    stages = Stream.generate(() -> new PulseStages(adc, pulses)).limit(block.length).toList();
    cursor = signal.cursor();
    at = count;
  }

  /** A code for each column, valid until the next call. Past its end, the signal is at rest. */
  public int[] next() {
    do {
      if (at == count && count > 0) {
        count = cursor.read(block);
        at = 0;
      }
      for (int m = 0; m < codes.length; m++) {
        codes[m] =
            stages
                .get(m)
                .push(count > 0 ? quantizer.code(block[m][at]) : stages.get(m).resting(), 0);
      }
      at += count > 0 ? 1 : 0;
    } while (codes[0] == PulseStages.NOTHING_YET);
    return codes;
  }

  @Override
  public void close() {
    cursor.close();
  }
}
