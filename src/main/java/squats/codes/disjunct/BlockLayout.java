package squats.codes.disjunct;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The sizes of a wiring in blocks. A channel is on one wire of each block. The first blocks take
 * the digits of its number, and each further one is a check over a field.
 *
 * @param digits the size of each digit, least significant first
 * @param field the size of each check block; 0 if there is none
 */
record BlockLayout(List<Integer> digits, int field, int checks) {
  /** Digits alone. */
  static BlockLayout plain(List<Integer> digits) {
    return new BlockLayout(digits, 0, 0);
  }

  /** The fewest digits of a field that can number the channels. */
  static int digitCount(int channels, int field) {
    int count = 1;
    for (long reach = field; reach < channels; reach *= field) {
      count++;
    }
    return count;
  }

  /** The fewest blocks that make this many hits certain. */
  static long blocksFor(int digitCount, int events) {
    return (long) events * (digitCount - 1) + 1;
  }

  /** Checks take a point of the field each, and so do the digits; the last point is at infinity. */
  static int mostBlocks(int digitCount, int field) {
    return digitCount == 1 ? 1 : Math.max(digitCount, field + 1);
  }

  /** With digits that are as small and as even as the channels allow. */
  static BlockLayout of(int channels, int field, int blocks) {
    int count = digitCount(channels, field);
    int[] sizes = new int[count];
    Arrays.fill(
        sizes, count == 1 ? channels : Math.max(1, (int) Math.pow(channels, 1.0 / count) - 1));
    for (int n = 0; IntStream.of(sizes).asLongStream().reduce(1, (a, b) -> a * b) < channels; n++) {
      sizes[n % count]++;
    }
    return new BlockLayout(
        IntStream.of(sizes).boxed().toList(), blocks > count ? field : 0, blocks - count);
  }

  int blocks() {
    return digits.size() + checks;
  }

  int size(int block) {
    return block < digits.size() ? digits.get(block) : field;
  }

  /** A block's lowest wire. */
  int start(int block) {
    return digits.stream().limit(block).mapToInt(size -> size).sum()
        + Math.max(0, block - digits.size()) * field;
  }

  int wires() {
    return start(blocks());
  }

  /** The channels that the digits below this one can number. */
  int span(int digit) {
    return digits.stream().limit(digit).reduce(1, (a, b) -> a * b);
  }

  /** Two channels share fewer wires than there are digits. So many blocks do not count. */
  int guaranteed(int channels, int lost) {
    return digits.size() == 1 ? channels : Math.max(0, blocks() - lost - 1) / (digits.size() - 1);
  }
}
