package squats.model.adc;

import java.util.Optional;
import squats.model.design.Adc;
import squats.model.design.Design;
import squats.model.design.Key;
import squats.util.Names;

/** Notices a design that was meant to keep a converter's whole-number codes, and shifts them. */
public final class WholeCodes {
  /** A step this close to 1 is near, as is that of a range one code too short or too long. */
  private static final double NEARLY = 0.02;

  private boolean whole = true;

  /** Looks at the first {@code count} samples of each column. */
  public void watch(double[][] block, int count) {
    for (double[] values : block) {
      for (int i = 0; whole && i < count; i++) {
        whole = values[i] == Math.rint(values[i]);
      }
    }
  }

  /** The warning, if all samples were whole numbers and the design nearly keeps them. */
  public Optional<String> warning(Design design) {
    Adc adc = design.adc();
    if (!whole
        || adc.ladder().isPresent()
        || Math.abs(adc.step() - 1) > Math.max(1.001 / (adc.levels() + 1), NEARLY)
        || (adc.step() == 1 && adc.baseline() == Math.rint(adc.baseline()))) {
      return Optional.empty();
    }
    double low = Math.rint(adc.low());
    return Optional.of(
        design.settings().place(adc.step() == 1 ? Key.BASELINE : Key.RANGE)
            + Names.format(
                ": the samples are whole numbers, but a step of %s from the baseline %s shifts them; range = [%s, %s] with a whole-number baseline keeps them",
                Names.number(adc.step()),
                Names.number(adc.baseline()),
                Names.number(low),
                Names.number(low + adc.levels() + 1)));
  }
}
