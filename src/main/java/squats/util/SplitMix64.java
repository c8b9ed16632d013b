package squats.util;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;

/**
 * The SplitMix64 generator of Steele, Lea and Flood. It is spelled out here because codewords
 * depend on every bit of it, and no JDK or library promises its sequence for good.
 */
public final class SplitMix64 {
  private long state;

  public SplitMix64(long seed) {
    state = seed;
  }

  /** A generator for item {@code n} of a seeded job, so that items can run in any order. */
  public static SplitMix64 stream(long seed, long n) {
    return new SplitMix64(new SplitMix64(new SplitMix64(seed).next() + n).next());
  }

  public long next() {
    state += 0x9e3779b97f4a7c15L;
    long z = (state ^ (state >>> 30)) * 0xbf58476d1ce4e5b9L;
    z = (z ^ (z >>> 27)) * 0x94d049bb133111ebL;
    return z ^ (z >>> 31);
  }

  /** From 0 to {@code bound - 1}: the top 63 bits of one draw, modulo the bound. */
  public int below(int bound) {
    return (int) ((next() >>> 1) % bound);
  }

  /** In [0, 1): the top 53 bits of one draw. */
  public double unit() {
    return (next() >>> 11) * 0x1p-53;
  }

  /** A standard normal value, by the Box-Muller transform. */
  public double gaussian() {
    return StrictMath.sqrt(-2 * StrictMath.log(1 - unit())) * StrictMath.cos(2 * Math.PI * unit());
  }

  /** Distinct numbers below the bound, sorted; every such set is equally likely. */
  public int[] distinct(int count, int bound) {
    Set<Integer> chosen = new HashSet<>();
    for (int top = bound - count; top < bound; top++) {
      if (!chosen.add(below(top + 1))) {
        chosen.add(top);
      }
    }
    int[] sorted = chosen.stream().mapToInt(Integer::intValue).toArray();
    Arrays.sort(sorted);
    return sorted;
  }
}
