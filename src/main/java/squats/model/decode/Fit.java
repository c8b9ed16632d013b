package squats.model.decode;

import java.util.Arrays;
import squats.model.encode.Model;

/** Judges a set of events that no search has vouched for, against the register it came from. */
public final class Fit {
  private final Model model;
  private final Admissible rules;
  private final Admissible capacity;

  public Fit(Model model) {
    this.model = model;
    rules = Admissible.of(model.design());
    capacity = Admissible.capacity(model.design());
  }

  /** At best {@code estimate}. */
  public Status of(long[] register, long[] events) {
    if (!model.design().noise().any()
        && !Arrays.equals(model.codebook().register(events), register)) {
      return Status.INCONSISTENT;
    }
    return rules.admits(events)
        ? Status.ESTIMATE
        : Admissible.ANY.admits(events) && !capacity.admits(events)
            ? Status.OVERLOADED
            : Status.INCONSISTENT;
  }
}
