package squats.model.array;

/**
 * Decodes the registers of one run of an array, where a clock cannot be read without its
 * neighbours.
 */
public interface ClockDecoder {
  /** Takes the rows of a clock. */
  interface Listener {
    void accept(long clock, Hits hits);
  }

  /**
   * The one for a design with held hits or with skew. Held hits come in the order of their ends,
   * each with the clock of its start.
   */
  static ClockDecoder of(ArrayModel model, Listener listener) {
    if (!model.readout().held()) {
      return new SkewDecoder(model, listener);
    }
    return model.xor() ? new EdgeDecoder(model, listener) : new LevelDecoder(model, listener);
  }

  /** Takes the wires of the next clock that was sent. */
  void take(long clock, long[] wires);

  /** All is unknown from this clock up to the next that is taken. */
  void lose(long clock);

  /** No further clock was sent. */
  void finish();
}
