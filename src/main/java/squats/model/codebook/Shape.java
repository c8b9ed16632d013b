package squats.model.codebook;

import squats.model.design.Addition;
import squats.model.design.Design;
import squats.model.design.EventCodes;

/**
 * What a codebook must cover. Events are numbered by sensor, then index, then rank of the code.
 *
 * @param indexes the samples that share a register
 * @param events k, which sets the density of the words
 */
public record Shape(
    int sensors, int indexes, EventCodes codes, int bits, int events, Addition addition) {
  /** The design's events and its whole register. */
  public static Shape of(Design design) {
    return new Shape(
        design.network().sensors(),
        design.frame().longestGroup(),
        design.adc().eventCodes(),
        design.registerBits(),
        design.frame().events(),
        design.codebook().addition());
  }

  /** What is drawn. It differs from {@link #of} when groups of levels share the codewords. */
  public static Shape drawn(Design design) {
    return new Shape(
        design.network().sensors(),
        design.frame().longestGroup(),
        design.bookCodes(),
        design.codebook().bits(),
        design.frame().events(),
        design.codebook().addition());
  }

  /** How many different events can occur. */
  public long size() {
    return (long) sensors * indexes * codes.count();
  }

  public boolean contains(long event) {
    return Events.sensor(event) < sensors
        && Events.index(event) < indexes
        && codes.contains(Events.code(event));
  }

  public long number(long event) {
    return ((long) Events.sensor(event) * indexes + Events.index(event)) * codes.count()
        + codes.rank(Events.code(event));
  }

  public long event(long number) {
    long slot = number / codes.count();
    return Events.of(
        (int) (slot / indexes), (int) (slot % indexes), codes.code((int) (number % codes.count())));
  }
}
