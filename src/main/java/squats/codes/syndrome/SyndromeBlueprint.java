package squats.codes.syndrome;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import squats.model.family.Blueprint;
import squats.model.family.Inventory;
import squats.model.stage.Feature;
import squats.util.GaloisField;

/** A syndrome register as logic: multiplying by a constant is a parity for each bit. */
public final class SyndromeBlueprint implements Blueprint {
  /** The inputs of a register's bit that share its LUT with the clearing and the event's word. */
  private static final int FREE_INPUTS = 2;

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
        .mapToObj(sensor -> field.alpha((long) sum.exponent() * sensor * book.shape().indexes()))
        .toList();
  }

  @Override
  public Inventory inventory() {
    SumLayout layout = book.layout();
    double inputs = 0;

    for (SumLayout.Sum sum : sums()) {
      inputs +=
          productMasks(sum, 1).stream()
              .mapToInt(Integer::bitCount)
              .filter(n -> n > FREE_INPUTS)
              .sum();
    }
    // Sensors differ, and the estimate is for the mean one. Synthesis builds equal sums only once.
    int sensors = book.shape().sensors();
    List<Set<Integer>> built = Stream.<Set<Integer>>generate(HashSet::new).limit(sensors).toList();
    double products = 0;
    for (SumLayout.Sum sum : sums()) {
      List<Integer> scales = scales(sum);
      for (int sensor = 0; sensor < sensors; sensor++) {
        for (int mask : masks(scales.get(sensor), layout.valueBits(), sum.bits())) {
          if (Integer.bitCount(mask) > 1 && built.get(sensor).add(mask)) {
            inputs += (double) Integer.bitCount(mask) / sensors;
            products += 1.0 / sensors;
          }
        }
      }
    }
    return new Inventory(
        Map.of(
            Feature.PARITY_INPUT,
            inputs,
            Feature.ARITHMETIC_BIT,
            (double) layout.valueBits() + layout.countBits()),
        2L * layout.valueBits() + 4 + Math.round(products),
        book.shape().bits(),
        0.5);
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
