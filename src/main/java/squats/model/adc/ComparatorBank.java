package squats.model.adc;

import java.math.BigInteger;
import java.util.stream.IntStream;
import squats.model.design.Adc;

/** The analogue half of a flash converter: a reference ladder with a comparator on each tap. */
public final class ComparatorBank {
  private final double[] references;

  /** Puts each reference half a step below its code's value, to the last bit of a double. */
  public ComparatorBank(Adc adc) {
    references =
        IntStream.rangeClosed(1, adc.levels()).mapToDouble(new Quantizer(adc)::edge).toArray();
  }

  public double reference(int comparator) {
    return references[comparator];
  }

  /** The thermometer code: bit j is set when the value reaches reference j. */
  public BigInteger compare(double value) {
    BigInteger outputs = BigInteger.ZERO;
    for (int j = references.length - 1; j >= 0; j--) {
      if (value >= references[j]) {
        outputs = outputs.setBit(j);
      }
    }
    return outputs;
  }
}
