package squats.model.decode;

/** What a decoder promises about a frame, from best to worst. */
public enum Status {
  /** Exactly one admissible set of events gives the registers; proven by search. */
  UNIQUE,
  /** From a heuristic or under noise; no claim of uniqueness. */
  ESTIMATE,
  /** The events are right for the sensors whose data arrived, and that of others did not. */
  PARTIAL,

  /** Several admissible sets do; the events are a smallest one. */
  AMBIGUOUS,
  /** The search budget ran out; the events are the best explanation found. */
  GAVE_UP,
  /** The overflow flag is set, or it takes more than k events. */
  OVERLOADED,
  /** Nothing above explains the registers. */
  INCONSISTENT,
  /** The hardware lost this frame, or part of it. */
  DROPPED;

  /** 0 for the best. */
  public int rank() {
    return compareTo(UNIQUE);
  }

  public Status worst(Status other) {
    return compareTo(other) >= 0 ? this : other;
  }

  /** Whether it is worse than {@code unique} and {@code estimate}. */
  public boolean doubtful() {
    return compareTo(ESTIMATE) > 0;
  }
}
