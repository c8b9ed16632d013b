package squats.codes.disjunct;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import squats.model.array.WireMap;
import squats.model.stage.Bill;

/**
 * Kautz and Singleton's wiring. A channel's digits are the values of a polynomial at the first
 * points of a field, and its values at further points choose the wires of the check blocks. {@code
 * docs/codes/disjunct.md} specifies it. On three real hit lists, other points for the digits and
 * the checks moved the certain share by at most 0.6 points, and none was best on all.
 */
public final class BlockWiring implements WireMap {
  final int channels;
  final BlockLayout layout;
  final SmallField field;
  final int[] digits;
  final int[] starts;

  /** For a digit and its value: what it adds to each check. */
  final char[][][] steps;

  /** The negatives of the lowest digit's steps. */
  final char[][] backSteps;

  /** The point of the lowest digit. */
  private final int origin;

  BlockWiring(int channels, BlockLayout layout) {
    this(channels, layout, new SmallField(Math.max(2, layout.field())), 0);
  }

  private BlockWiring(int channels, BlockLayout layout, SmallField field, int origin) {
    this.channels = channels;
    this.origin = origin;
    this.layout = layout;
    this.field = field;
    digits = layout.digits().stream().mapToInt(size -> size).toArray();
    starts = IntStream.rangeClosed(0, layout.blocks()).map(layout::start).toArray();
    steps = new char[digits.length][][];
    for (int digit = 0; digit < digits.length; digit++) {
      steps[digit] = new char[digits[digit]][layout.checks()];
      for (int check = 0; check < layout.checks(); check++) {
        int weight = weight(digit, origin + digits.length + check);
        for (int value = 0; value < digits[digit]; value++) {
          steps[digit][value][check] = (char) field.times(weight, value);
        }
      }
    }
    backSteps = new char[digits[0]][layout.checks()];
    for (int value = 0; value < digits[0]; value++) {
      for (int check = 0; check < layout.checks(); check++) {
        backSteps[value][check] = (char) field.negative(steps[0][value][check]);
      }
    }
  }

  @Override
  public int wires() {
    return starts[starts.length - 1];
  }

  @Override
  public int wiresOf(int channel, int[] into) {
    int blocks = starts.length - 1;
    Arrays.fill(into, digits.length, blocks, 0);
    for (int digit = 0, rest = channel; digit < digits.length; rest /= digits[digit++]) {
      into[digit] = rest % digits[digit];
      char[] step = steps[digit][into[digit]];
      for (int check = 0; check < step.length; check++) {
        into[digits.length + check] = field.plus(into[digits.length + check], step[check]);
      }
    }
    for (int block = 0; block < blocks; block++) {
      into[block] += starts[block];
    }
    return blocks;
  }

  @Override
  public int weight(int channel) {
    return starts.length - 1;
  }

  @Override
  public Finder finder() {
    return layout.checks() > digits.length ? new TwoWalks(this) : new DigitWalk(this, true);
  }

  /**
   * The check blocks alone, the first of them as the digits. Any so many blocks fix a polynomial,
   * so these number the same channels, and more.
   */
  BlockWiring checksAlone() {
    BlockLayout rest =
        new BlockLayout(
            Collections.nCopies(digits.length, field.size()),
            field.size(),
            layout.checks() - digits.length);
    return new BlockWiring(rest.span(digits.length), rest, field, digits.length);
  }

  @Override
  public int guaranteed(long[] ignored, int spared) {
    BitSet wires = BitSet.valueOf(ignored);
    long touched =
        IntStream.range(0, layout.blocks())
            .filter(block -> !wires.get(starts[block], starts[block + 1]).isEmpty())
            .count();
    return layout.guaranteed(channels, (int) touched + spared);
  }

  @Override
  public String identity() {
    return "digits="
        + layout.digits().stream().map(Object::toString).collect(Collectors.joining(","))
        + " field="
        + layout.field()
        + " checks="
        + layout.checks();
  }

  @Override
  public String description() {
    if (digits.length == 1) {
      return "a wire for each channel";
    }
    return layout.checks() > 0
        ? layout.blocks() + " blocks over GF(" + layout.field() + ")"
        : layout.digits().stream()
            .map(Object::toString)
            .collect(Collectors.joining(" + ", "", " wires, no checks"));
  }

  @Override
  public void count(Bill bill, BitSet wired, List<Integer> fanIn) {
    // A check's wire is a tree of its own. The digits below one share the fold that removes it.
    fanIn
        .subList(layout.start(digits.length), wires())
        .forEach(inputs -> bill.gates("check", 1, inputs));
    for (int digit = digits.length - 1; digit > 0; digit--) {
      int span = layout.span(digit + 1);
      int lower = layout.span(digit);
      double live = (double) wired.stream().map(channel -> channel % span).distinct().count();
      double sums = (double) wired.stream().map(channel -> channel % lower).distinct().count();
      bill.gates("digit", digits[digit], live / digits[digit]);
      bill.gates("fold", sums, live / Math.max(1, sums));
    }
  }

  @Override
  public Sheets sheets() {
    return new Sheets("codes/disjunct", List.of("fold"), List.of("spread", "saturating_counter"));
  }

  /** For the templates. */
  public Folds folds() {
    return new Folds(this);
  }

  /**
   * Lagrange's weight of a digit at a point. At infinity, a polynomial's value is its top
   * coefficient.
   */
  int weight(int digit, int point) {
    int weight = 1;
    for (int other = 0; other < digits.length; other++) {
      if (other != digit) {
        weight =
            field.times(
                weight,
                field.over(
                    point == field.size() ? 1 : field.minus(point, origin + other),
                    field.minus(origin + digit, origin + other)));
      }
    }
    return weight;
  }
}
