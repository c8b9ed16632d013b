package squats.codes.syndrome;

import java.util.List;
import squats.model.codebook.Codebook;
import squats.model.codebook.Events;
import squats.model.codebook.Shape;
import squats.util.Bits;
import squats.util.GaloisField;

/**
 * The syndrome codebook. An event's place is its sensor times the samples of a group, plus the
 * samples that follow it there.
 */
final class Syndromes implements Codebook {
  private final Shape shape;
  private final SumLayout layout;
  private final GaloisField field;
  private final List<SumLayout.Sum> sums;

  Syndromes(Shape shape) {
    this.shape = shape;
    layout = SumLayout.of(shape);
    field = GaloisField.of(layout.fieldBits());
    sums = layout.sums();
  }

  @Override
  public Shape shape() {
    return shape;
  }

  SumLayout layout() {
    return layout;
  }

  GaloisField field() {
    return field;
  }

  @Override
  public void addInto(long event, long[] register) {
    int[] terms = new int[2 * layout.events()];
    addTerms(event, terms);
    for (SumLayout.Sum sum : sums) {
      Bits.flip(register, sum.offset(), terms[sum.exponent() - layout.leastExponent()]);
    }
    Bits.setField(
        register,
        (int) layout.sumBits(),
        layout.countBits(),
        Math.min(layout.events(), count(register)) + 1);
  }

  @Override
  public boolean multiplies() {
    return true;
  }

  @Override
  public void age(long[] register, int samples) {
    for (SumLayout.Sum sum : samples == 0 ? List.<SumLayout.Sum>of() : sums) {
      int product =
          field.multiply(
              Bits.field(register, sum.offset(), sum.bits()),
              field.alpha((long) sum.exponent() * samples));
      Bits.setField(register, sum.offset(), sum.bits(), product);
    }
  }

  /** The events in a register; any number above k stands for too many. */
  int count(long[] register) {
    return Bits.field(register, (int) layout.sumBits(), layout.countBits());
  }

  /** A register's sums for all 2k exponents, the least first. */
  int[] read(long[] register) {
    int[] all = new int[2 * layout.events()];
    for (SumLayout.Sum sum : sums) {
      all[sum.exponent() - layout.leastExponent()] = Bits.field(register, sum.offset(), sum.bits());
    }
    for (int j = 2; layout.binary() && j <= all.length; j += 2) {
      all[j - 1] = field.multiply(all[j / 2 - 1], all[j / 2 - 1]);
    }
    return all;
  }

  /** Adds an event to sums in the order of {@link #read}. */
  void addTerms(long event, int[] all) {
    long place = (Events.sensor(event) + 1L) * shape.indexes() - 1 - Events.index(event);
    field.addSeries(
        all,
        field.multiply(
            Events.code(event) ^ layout.zero(), field.alpha(place * layout.leastExponent())),
        field.alpha(place));
  }

  /** The event that {@link #addTerms} gives this first term and ratio; -1 if there is none. */
  long event(int first, int ratio) {
    int place = field.logarithm(ratio);
    int code =
        field.multiply(first, field.alpha((long) -place * layout.leastExponent())) ^ layout.zero();
    int sensor = place / shape.indexes();
    return sensor < shape.sensors() && shape.codes().contains(code)
        ? Events.of(sensor, shape.indexes() - 1 - place % shape.indexes(), code)
        : -1;
  }
}
