package squats.model.decode;

import squats.model.codebook.Budget;
import squats.model.codebook.Survivors;

/** The {@code ml} decoder without noise, for one register: its statuses are proven. */
final class Exact {
  private final long[] register;
  private final Survivors survivors;
  private final Admissible capacity;
  private final Budget budget;

  Exact(long[] register, Survivors survivors, Admissible capacity, Budget budget) {
    this.register = register;
    this.survivors = survivors;
    this.capacity = capacity;
    this.budget = budget;
  }

  Decoded decode(Admissible rules) {
    CoverSearch.Covers covers = CoverSearch.smallest(register, survivors, rules, budget);
    if (covers.count() == 0) {
      return covers.finished() ? withoutAdmissibleCover(rules) : guess(Status.GAVE_UP);
    }
    Status status = covers.count() == 1 ? Status.UNIQUE : Status.AMBIGUOUS;
    return new Decoded(covers.finished() ? status : Status.GAVE_UP, covers.best());
  }

  CoverSearch.Covers any(Admissible rules) {
    return CoverSearch.any(register, survivors, rules, budget);
  }

  /** Tells too many events from a register that the encoder cannot have made. */
  private Decoded withoutAdmissibleCover(Admissible rules) {
    if (!rules.equals(capacity)) {
      CoverSearch.Covers few = any(capacity);
      if (few.count() > 0) {
        return new Decoded(Status.INCONSISTENT, few.best());
      }
      if (!few.finished()) {
        return guess(Status.GAVE_UP);
      }
    }
    CoverSearch.Covers many = CoverSearch.smallest(register, survivors, Admissible.ANY, budget);
    if (many.count() > 0) {
      return new Decoded(Status.OVERLOADED, many.best());
    }
    return guess(many.finished() ? Status.INCONSISTENT : Status.GAVE_UP);
  }

  private Decoded guess(Status status) {
    return new Decoded(status, Heuristics.explain(register, survivors, true));
  }
}
