package squats.model.decode;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import squats.model.codebook.Events;

/**
 * Decodes the registers of a spilled frame together. All but the last hold exactly k events, the
 * last at least one, and each register's events come before the next one's.
 */
final class SpillChain {
  /** A longer frame keeps no register's survivors, and sifts again where it must. */
  private static final int MOST_KEPT = 256;

  private final List<Exact> registers;
  private final Admissible rules;
  private boolean finished = true;

  private SpillChain(List<Exact> registers, Admissible rules) {
    this.registers = registers;
    this.rules = rules;
  }

  static Decoded decode(int count, IntFunction<Exact> search, Admissible rules) {
    List<Exact> registers =
        count <= MOST_KEPT
            ? IntStream.range(0, count).mapToObj(search).toList()
            : new AbstractList<>() {
              @Override
              public Exact get(int r) {
                return search.apply(r);
              }

              @Override
              public int size() {
                return count;
              }
            };
    return new SpillChain(registers, rules).decode();
  }

  private Decoded decode() {
    List<Decoded> alone = new ArrayList<>();
    for (int r = 0; r < registers.size(); r++) {
      alone.add(registers.get(r).decode(rulesOf(r)));
    }
    Decoded joined = Decoded.join(alone);
    if (joined.status() == Status.UNIQUE) {
      return inOrder(alone) ? joined : joined.with(Status.INCONSISTENT);
    }
    if (joined.status().compareTo(Status.GAVE_UP) > 0) {
      return joined;
    }
    return together().orElseGet(() -> joined.with(finished ? Status.INCONSISTENT : Status.GAVE_UP));
  }

  /**
   * A cover is part of some admissible frame exactly when it starts after the earliest end that the
   * registers before it can reach, and ends before the latest start of those after it. So the frame
   * is unique when each register has one cover in that window.
   */
  private Optional<Decoded> together() {
    int last = registers.size() - 1;
    List<Decoded> parts = new ArrayList<>();
    int[] from = new int[last + 1];
    for (int r = 0; r < last; r++) {
      long[] earliest = extreme(r, from[r], rules.until(), true);
      if (earliest.length == 0 || !finished) {
        return Optional.empty();
      }
      parts.add(new Decoded(Status.UNIQUE, earliest));
      from[r + 1] = end(earliest);
    }
    Admissible lastRules = rulesOf(last).between(from[last], rules.until());
    if (extreme(last, from[last], rules.until(), false).length == 0) {
      return Optional.empty();
    }
    parts.add(registers.get(last).decode(lastRules));
    Decoded frame = Decoded.join(parts);
    int until = rules.until();
    for (int r = last - 1; r >= 0 && frame.status() == Status.UNIQUE; r--) {
      long[] latest = extreme(r + 1, from[r + 1], until, false);
      if (!finished) {
        return Optional.of(frame.with(Status.GAVE_UP));
      }
      until = Events.index(latest[0]);
      frame = frame.with(registers.get(r).decode(rulesOf(r).between(from[r], until)).status());
    }
    return Optional.of(frame);
  }

  /** The cover in the window that ends earliest, or that starts latest; empty if there is none. */
  private long[] extreme(int r, int from, int until, boolean earliestEnd) {
    long[] cover = {};
    Admissible window = rulesOf(r).between(from, until);
    while (true) {
      CoverSearch.Covers found = registers.get(r).any(window);
      if (found.count() == 0) {
        finished &= found.finished();
        return cover;
      }
      cover = found.best();
      window =
          earliestEnd
              ? window.between(from, end(cover) - 1)
              : window.between(Events.index(cover[0]) + 1, until);
    }
  }

  private Admissible rulesOf(int r) {
    return rules.sized(r == registers.size() - 1 ? 1 : rules.most(), rules.most());
  }

  /**
   * Whether all parts but the last have k events, the last has some, and they are in time order.
   */
  static boolean couldBeSpills(List<Decoded> parts, int k) {
    return parts.stream().limit(parts.size() - 1L).allMatch(part -> part.events().length == k)
        && parts.get(parts.size() - 1).events().length > 0
        && inOrder(parts);
  }

  private static boolean inOrder(List<Decoded> parts) {
    return IntStream.range(1, parts.size())
        .allMatch(r -> end(parts.get(r - 1).events()) <= Events.index(parts.get(r).events()[0]));
  }

  private static int end(long[] cover) {
    return Events.index(cover[cover.length - 1]) + 1;
  }
}
