package squats.model.decode;

/** A set of events, sorted, and its cost by {@link Likelihood}. */
record Explanation(long cost, long[] events) {
  static final Explanation NONE = new Explanation(Long.MAX_VALUE, new long[0]);

  Explanation better(Explanation other) {
    return other.cost < cost ? other : this;
  }
}
