package squats.model.link;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.stream.IntStream;
import squats.util.ErrorLocator;
import squats.util.GaloisField;
import squats.util.Names;

/**
 * A shortened binary BCH code that corrects up to t flipped bits. Bit i of a word is the
 * coefficient of x^i: the check bits come first, and the data follow unchanged. Any number of
 * threads may share one.
 */
public final class BchCode {
  private final GaloisField field;
  private final int dataBits;
  private final int corrects;
  private final int checkBits;

  /** The least polynomial with the roots α to α^2t. */
  private final BitSet generator = new BitSet();

  private BchCode(GaloisField field, int dataBits, int corrects) {
    this.field = field;
    this.dataBits = dataBits;
    this.corrects = corrects;
    BitSet roots = roots(field, corrects);
    checkBits = roots.cardinality();
    int[] product = new int[checkBits + 1];
    product[0] = 1;
    for (int root : roots.stream().map(field::alpha).toArray()) {
      for (int i = checkBits; i >= 0; i--) {
        product[i] = field.multiply(product[i], root) ^ (i == 0 ? 0 : product[i - 1]);
      }
    }
    for (int i = 0; i <= checkBits; i++) {
      generator.set(i, product[i] == 1);
    }
  }

  /** The code over the smallest field that has room for the data and the check bits. */
  public static BchCode of(int dataBits, int corrects) {
    return new BchCode(
        field(dataBits, corrects)
            .orElseThrow(
                () ->
                    new IllegalArgumentException(
                        Names.format(
                            "no BCH code corrects %d flips with %d data bits",
                            corrects, dataBits))),
        dataBits,
        corrects);
  }

  /** The code that corrects the most flips in at most this length; empty if none corrects one. */
  public static Optional<BchCode> strongest(int dataBits, int length) {
    int corrects = 0;
    while (fits(dataBits, corrects + 1, length)) {
      corrects++;
    }
    return corrects == 0 ? Optional.empty() : Optional.of(of(dataBits, corrects));
  }

  /** The check bits of {@link #of}, without the work of building the code. */
  static int checkBits(int dataBits, int corrects) {
    return roots(field(dataBits, corrects).orElseThrow(), corrects).cardinality();
  }

  /** The polynomial that divides every codeword. */
  BitSet generator() {
    return (BitSet) generator.clone();
  }

  public GaloisField field() {
    return field;
  }

  public int dataBits() {
    return dataBits;
  }

  public int length() {
    return dataBits + checkBits;
  }

  /** t. */
  public int corrects() {
    return corrects;
  }

  /** The data, with check bits that make the word a multiple of the generator. */
  public BitSet encode(BitSet data) {
    requireWithin(data, dataBits);
    BitSet word = new BitSet(length());
    data.stream().forEach(bit -> word.set(checkBits + bit));
    BitSet rest = (BitSet) word.clone();
    int[] taps = generator.stream().toArray();
    for (int shift = rest.length() - 1 - checkBits;
        shift >= 0;
        shift = rest.length() - 1 - checkBits) {
      for (int tap : taps) {
        rest.flip(shift + tap);
      }
    }
    word.or(rest);
    return word;
  }

  /**
   * The data of the codeword within t flips of this word; empty if there is none. More than t flips
   * can also lead to another codeword, and so to wrong data.
   */
  public Optional<BitSet> decode(BitSet word) {
    requireWithin(word, length());
    return flips(word)
        .map(
            flips -> {
              BitSet corrected = (BitSet) word.clone();
              Arrays.stream(flips).forEach(corrected::flip);
              return data(corrected);
            });
  }

  /**
   * The at most t bits in which a word differs from a codeword. Its remainder by any multiple of
   * the generator will do in its place.
   */
  Optional<int[]> flips(BitSet word) {
    return ErrorLocator.places(field, syndromes(word), length());
  }

  /** A word's data bits as they stand. */
  public BitSet data(BitSet word) {
    return word.get(checkBits, length());
  }

  /**
   * The word's values at α to α^2t. In a binary word, that at α^2j is the square of that at α^j.
   */
  private int[] syndromes(BitSet word) {
    int[] odd = new int[corrects];
    for (int bit = word.nextSetBit(0); bit >= 0; bit = word.nextSetBit(bit + 1)) {
      int x = field.alpha(bit);
      field.addSeries(odd, x, field.multiply(x, x));
    }
    int[] syndromes = new int[2 * corrects];
    for (int j = 1; j <= syndromes.length; j++) {
      syndromes[j - 1] =
          j % 2 == 1 ? odd[j / 2] : field.multiply(syndromes[j / 2 - 1], syndromes[j / 2 - 1]);
    }
    return syndromes;
  }

  private static boolean fits(int dataBits, int corrects, int length) {
    return field(dataBits, corrects)
        .filter(field -> dataBits + roots(field, corrects).cardinality() <= length)
        .isPresent();
  }

  private static Optional<GaloisField> field(int dataBits, int corrects) {
    if (dataBits < 1 || corrects < 1) {
      return Optional.empty();
    }
    // No code has fewer than 2t check bits.
    return IntStream.rangeClosed(GaloisField.LEAST_BITS, GaloisField.MOST_BITS)
        .filter(bits -> dataBits + 2L * corrects < 1 << bits)
        .mapToObj(GaloisField::of)
        .filter(field -> dataBits + roots(field, corrects).cardinality() <= field.period())
        .findFirst();
  }

  /** The exponents 1 to 2t, and all that doubling them reaches. */
  private static BitSet roots(GaloisField field, int corrects) {
    BitSet roots = new BitSet();
    for (int first = 1; first <= 2 * corrects; first++) {
      for (int root = first; !roots.get(root); root = 2 * root % field.period()) {
        roots.set(root);
      }
    }
    return roots;
  }

  private static void requireWithin(BitSet bits, int length) {
    if (bits.length() > length) {
      throw new IllegalArgumentException(
          Names.format("bit %d is set in a word of %d bits", bits.length() - 1, length));
    }
  }
}
