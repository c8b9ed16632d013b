package squats.io.recording;

import java.util.List;
import java.util.function.DoubleToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import squats.model.adc.Comparators;
import squats.model.adc.PulseStages;
import squats.model.design.Adc;
import squats.model.design.Pulses;

/** Reads a recording as the codes that a design's pulse stages keep, an instant at a time. */
public final class KeptCodes implements AutoCloseable {
  private final List<DoubleToIntFunction> converters;
  private final List<PulseStages> stages;
  private final Cursor cursor;
  private final double[][] block;
  private final int[] codes;
  private int at;
  private int count = 1;

  public KeptCodes(Adc adc, Pulses pulses, Comparators comparators, Signal signal) {
    block = signal.newBlock();
    converters =
        IntStream.range(0, block.length).mapToObj(m -> comparators.converter(adc, m)).toList();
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
                .push(
                    count > 0
                        ? converters.get(m).applyAsInt(block[m][at])
                        : stages.get(m).resting(),
                    0);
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
