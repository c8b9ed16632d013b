package squats.util;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.stream.IntStream;
import org.apache.commons.math3.primes.Primes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class GaloisFieldTest {
  private final SplitMix64 random = new SplitMix64(1);

  static IntStream sizes() {
    return IntStream.rangeClosed(GaloisField.LEAST_BITS, GaloisField.MOST_BITS);
  }

  /** Long multiplication, and then long division. */
  private static int product(int a, int b, int polynomial) {
    long product = 0;
    for (int bit = 0; bit < Bits.width(b); bit++) {
      product ^= (long) a * (b & (1 << bit));
    }
    while (Bits.width(product) >= Bits.width(polynomial)) {
      product ^= (long) polynomial << (Bits.width(product) - Bits.width(polynomial));
    }
    return (int) product;
  }

  private static int powerOfX(int exponent, int polynomial) {
    if (exponent == 0) {
      return 1;
    }
    int root = powerOfX(exponent / 2, polynomial);
    return product(product(root, root, polynomial), 1 + exponent % 2, polynomial);
  }

  @ParameterizedTest
  @MethodSource("sizes")
  void thePolynomialIsTheSmallestPrimitiveOne(int bits) {
    int period = (1 << bits) - 1;
    assertThat(
            IntStream.range(1 << bits, 2 << bits)
                .filter(p -> powerOfX(period, p) == 1)
                .filter(
                    p ->
                        Primes.primeFactors(period).stream()
                            .allMatch(prime -> powerOfX(period / prime, p) != 1))
                .findFirst())
        .hasValue(GaloisField.of(bits).polynomial());
  }

  @ParameterizedTest
  @MethodSource("sizes")
  void arithmeticIsThatOfPolynomials(int bits) {
    GaloisField field = GaloisField.of(bits);
    for (int trial = 0; trial < 200; trial++) {
      int a = random.below(1 << bits);
      int b = 1 + random.below(field.period());
      assertThat(field.multiply(a, b)).isEqualTo(product(a, b, field.polynomial()));
      assertThat(field.divide(field.multiply(b, a), b)).isEqualTo(a);
      assertThat(field.alpha(a)).isEqualTo(powerOfX(a, field.polynomial()));
      assertThat(field.multiply(field.alpha(-a), field.alpha(a))).isOne();
    }
  }

  @ParameterizedTest
  @MethodSource("sizes")
  void longRunsOfOnesCarryNowhere(int bits) {
    GaloisField field = GaloisField.of(bits);
    int[] dense =
        IntStream.of(-1, -2, 0x249249, 0x492492, 0x924924, 0xdb6db6)
            .map(n -> n & field.period())
            .toArray();
    for (int a : dense) {
      assertThat(field.square(a)).isEqualTo(product(a, a, field.polynomial()));
      for (int b : dense) {
        assertThat(field.multiply(a, b)).isEqualTo(product(a, b, field.polynomial()));
      }
    }
  }

  @ParameterizedTest
  @MethodSource("sizes")
  void syndromesOfAnyValuesGiveTheirPlaces(int bits) {
    GaloisField field = GaloisField.of(bits);
    int length = Math.min(field.period(), 500);
    for (int count = 0; count <= Math.min(length, 5); count++) {
      int[] places = random.distinct(count, length);
      int[] syndromes = new int[10];
      for (int place : places) {
        int value = 1 + random.below(field.period());
        for (int j = 0; j < syndromes.length; j++) {
          syndromes[j] ^= field.multiply(value, field.alpha((long) j * place));
        }
      }
      assertThat(ErrorLocator.places(field, syndromes, length).orElseThrow()).isEqualTo(places);
      if (count > 0) {
        assertThat(ErrorLocator.places(field, syndromes, places[count - 1])).isEmpty();
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"3, 3", "3, 4", "4, 3", "4, 4"})
  void everyCubicAndQuarticHasTheRootsThatTryingFinds(int bits, int degree) {
    GaloisField field = GaloisField.of(bits);
    for (int n = 0; n < 1 << (bits * degree); n++) {
      int digits = n | 1 << (bits * degree);
      int[] polynomial =
          IntStream.rangeClosed(0, degree)
              .map(power -> digits >> (bits * power) & field.period())
              .toArray();
      int[] tried =
          IntStream.rangeClosed(0, field.period())
              .filter(x -> (x == 0 ? polynomial[0] : field.evaluate(polynomial, x)) == 0)
              .toArray();
      assertThat(IntStream.of(Quartics.roots(field, polynomial)).sorted().toArray())
          .isEqualTo(tried.length == degree ? tried : new int[0]);
    }
  }

  @Test
  void whatDoesNotExistIsRefused() {
    assertThatThrownBy(() -> GaloisField.of(25)).hasMessageContaining("2 to 24 bits");
    assertThatThrownBy(() -> GaloisField.of(8).divide(1, 0))
        .isInstanceOf(ArithmeticException.class);
  }
}
