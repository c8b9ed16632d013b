package squats.io.recording;

import java.util.List;
import java.util.function.DoubleToIntFunction;
import java.util.stream.IntStream;
import squats.model.adc.Comparators;
import squats.model.design.Adc;
import squats.model.design.Marks;
import squats.model.design.Settings;
import squats.model.stage.StageChain;

/** Reads a recording as the codes that a design's stages keep, an instant at a time. */
public final class KeptCodes implements AutoCloseable {
  private final List<DoubleToIntFunction> converters;
  private final List<StageChain> stages;
  private final Cursor cursor;
  private final double[][] block;
  private final long[][] kept;
  private final long[] codes;
  private int at;
  private int count;
  private boolean ended;

  /** With the converters and the stages of these settings. */
  public KeptCodes(Settings settings, Comparators comparators, Signal signal) {
    List<Adc> own = Adc.each(settings);
    block = signal.newBlock();
    converters =
        IntStream.range(0, block.length)
            .mapToObj(m -> comparators.converter(own.get(m % own.size()), m))
            .toList();
    kept = new long[block.length][block[0].length];
    codes = new long[block.length];
    stages =
        IntStream.range(0, block.length)
            .mapToObj(m -> StageChain.of(settings, own.get(m % own.size())))
            .toList();
    cursor = signal.cursor();
  }

  /**
   * A code for each column with any {@link Marks}, valid until the next call. Past its end, the
   * signal is at rest.
   */
  public long[] next() {
    while (at == count) {
      fill();
    }
    for (int m = 0; m < codes.length; m++) {
      codes[m] = kept[m][at];
    }
    at++;
    return codes;
  }

  private void fill() {
    int read = ended ? 0 : cursor.read(block);
    ended = read == 0;
    for (int m = 0; m < codes.length; m++) {
      DoubleToIntFunction converter = converters.get(m);
      kept[m][0] = stages.get(m).resting();
      for (int i = 0; i < read; i++) {
        kept[m][i] = converter.applyAsInt(block[m][i]);
      }
      count = stages.get(m).push(kept[m], Math.max(1, read));
    }
    at = 0;
  }

  @Override
  public void close() {
    cursor.close();
  }
}
