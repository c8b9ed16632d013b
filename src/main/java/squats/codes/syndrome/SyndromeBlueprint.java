package squats.codes.syndrome;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import squats.model.family.Blueprint;
import squats.model.stage.Bill;
import squats.util.GaloisField;

/** A syndrome register as logic: multiplying by a constant is a parity for each bit. */
public final class SyndromeBlueprint implements Blueprint {

  /** Verilator unrolls loops of up to this many rounds. */
  private static final int MOST_SUMS_SPELLED_OUT = 64;

  private final Syndromes book;
  private final GaloisField field;

  SyndromeBlueprint(Syndromes book) {
    this.book = book;
    field = book.field();
  }

  @Override
  public boolean hasCDecoder() {
    return true;
  }

  public SumLayout layout() {
    return book.layout();
  }

  public List<SumLayout.Sum> sums() {
    return book.layout().sums();
  }

  /** The field's polynomial, with its leading bit. */
  public int polynomial() {
    return field.polynomial();
  }

  /** The sums that are whole field elements. They lie side by side, up to the count. */
  public List<SumLayout.Sum> scaledSums() {
    return sums().stream().filter(sum -> sum.exponent() != 0).toList();
  }

  /** Whether the Verilog loops over the sums. Spelled out, hundreds take minutes to compile. */
  public boolean looped() {
    return scaledSums().size() > MOST_SUMS_SPELLED_OUT;
  }

  /** What a sum is multiplied by in so many samples. */
  public int factor(SumLayout.Sum sum, int samples) {
    return field.alpha((long) sum.exponent() * samples);
  }

  /** For each bit of a sum, the bits whose parity it is so many samples later. */
  public List<Integer> productMasks(SumLayout.Sum sum, int samples) {
    return masks(factor(sum, samples), sum.bits(), sum.bits());
  }

  /** What a sum multiplies a value by, for each sensor. */
  public List<Integer> scales(SumLayout.Sum sum) {
    return IntStream.range(0, book.shape().sensors())
        .mapToObj(sensor -> scale(sum, sensor))
        .toList();
  }

  @Override
  public int count(Bill bill, int sensor) {
    int value = layout().valueBits();
    Set<Long> terms = new HashSet<>();
    for (SumLayout.Sum sum : sums()) {
      masks(scale(sum, sensor), value, sum.bits()).stream()
          .filter(mask -> mask != 0)
          .forEach(mask -> terms.add((long) mask));
    }
    bill.logic("syndrome.value", value / 2.0)
        .parities("syndrome.term", terms, 0)
        .state(2L + value + terms.size());
    bill.of("register")
        .logic(
            "syndrome.added", sensor == 0 ? sums().size() * value / 4.0 : layout().sumBits() / 4.0);
    return book.shape().bits();
  }

  @Override
  public void countMultiplier(Bill bill, int samples) {
    for (SumLayout.Sum sum : sums()) {
      bill.parities(
          samples == 1 ? "syndrome.product" : "syndrome.stride",
          productMasks(sum, samples).stream().map(mask -> (long) mask).toList(),
          2);
    }
  }

  private int scale(SumLayout.Sum sum, int sensor) {
    return field.alpha((long) sum.exponent() * sensor * book.shape().indexes());
  }

  /** For each bit of a product with a constant, the bits of the other factor whose parity it is. */
  private List<Integer> masks(int constant, int factorBits, int productBits) {
    int[] masks = new int[productBits];
    for (int from = 0; from < factorBits; from++) {
      int column = field.multiply(constant, 1 << from);
      for (int to = 0; to < productBits; to++) {
        masks[to] |= (column >> to & 1) << from;
      }
    }
    return IntStream.of(masks).boxed().toList();
  }
}
