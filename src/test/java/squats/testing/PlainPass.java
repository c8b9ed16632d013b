package squats.testing;

import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import squats.model.array.ArrayModel;
import squats.model.array.WireMap;
import squats.util.Bits;

/**
 * The obvious way to find an array's possible channels: it looks at every one, up to its first low
 * wire.
 */
public final class PlainPass implements WireMap.Finder {
  private final int[][] words;

  public PlainPass(ArrayModel model) {
    words = IntStream.range(0, model.channels()).mapToObj(model::wiresOf).toArray(int[][]::new);
  }

  @Override
  public void find(long[] wires, int misses, IntConsumer possible) {
    for (int channel = 0; channel < words.length; channel++) {
      int[] word = words[channel];
      int high = 0;
      for (int spare = misses;
          high < word.length && (Bits.get(wires, word[high]) || spare-- > 0); ) {
        high++;
      }
      if (high == word.length) {
        possible.accept(channel);
      }
    }
  }
}
