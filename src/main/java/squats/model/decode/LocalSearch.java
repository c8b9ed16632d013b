package squats.model.decode;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.LongStream;
import squats.model.codebook.Budget;
import squats.model.codebook.Survivors;
import squats.util.Bits;

/**
 * Improves a set of events by single moves: it adds the survivor that explains most, and replaces
 * or drops a member, until no move makes the set likelier.
 */
final class LocalSearch {
  private final long[] register;
  private final Survivors survivors;
  private final NoisyLink link;
  private final Budget budget;
  private final List<Member> members = new ArrayList<>();
  private boolean finished = true;

  private record Member(long event, long[] word) {}

  /** A survivor's number, or -1 for none, and by how much it lowers the cost. */
  private record Pick(int number, long worth) {}

  LocalSearch(long[] register, Survivors survivors, NoisyLink link, Budget budget, long[] start) {
    this.register = register;
    this.survivors = survivors;
    this.link = link;
    this.budget = budget;
    LongStream.of(start)
        .forEach(event -> members.add(new Member(event, link.codebook().word(event))));
  }

  /** Whether it reached the top within the budget. */
  boolean finished() {
    return finished;
  }

  /** Climbs among admissible sets; {@link Explanation#NONE} if it finds too few events for one. */
  Explanation within(Admissible rules) {
    boolean moved = true;
    while (moved && finished) {
      add(rules, 0);
      moved = false;
      for (int n = members.size() - 1; n >= 0 && finished; n--) {
        moved |= replace(n, rules);
      }
    }
    return members.size() < rules.fewest() ? Explanation.NONE : explanation();
  }

  /** Adds events past all limits, for as long as each is worth more than the given cost. */
  Explanation beyond(long least) {
    add(Admissible.ANY, least);
    return explanation();
  }

  private void add(Admissible rules, long least) {
    while (members.size() < rules.most() && finished) {
      Pick pick = best(union(), rules, members.size() < rules.fewest() ? Long.MIN_VALUE : least);
      if (pick.number() < 0) {
        return;
      }
      members.add(member(pick.number()));
    }
  }

  private boolean replace(int n, Admissible rules) {
    Member old = members.remove(n);
    long[] union = union();
    long worth =
        link.likelihood().of(union, register)
            - link.likelihood().of(Bits.or(union, old.word()), register);
    boolean spare = members.size() >= rules.fewest() && worth <= 0;
    Pick pick = best(union, rules, spare ? 0 : worth);
    if (pick.number() >= 0 || !spare) {
      members.add(n, pick.number() < 0 ? old : member(pick.number()));
    }
    return pick.number() >= 0 || spare;
  }

  /** The allowed survivor that is worth most beside the members, if that is above {@code least}. */
  private Pick best(long[] union, Admissible rules, long least) {
    long[] chosen = members.stream().mapToLong(Member::event).toArray();
    long[] free = Bits.or(union, register);
    long[] open = Bits.without(register, union);
    Likelihood likelihood = link.likelihood();
    Pick best = new Pick(-1, least);
    for (int n = 0; n < survivors.size(); n++) {
      long gain = likelihood.unexplained() * survivors.gain(n, open);
      if (gain > best.worth()) {
        long worth =
            gain
                - likelihood.contradicted()
                    * Survivors.outside(survivors.words(), n * survivors.longs(), free);
        if (worth > best.worth() && rules.allows(chosen, chosen.length, survivors.event(n))) {
          best = new Pick(n, worth);
        }
      }
    }
    finished &= budget.spend(32 + (long) (survivors.size() + chosen.length) * survivors.longs());
    return best;
  }

  private Member member(int number) {
    int at = number * survivors.longs();
    return new Member(
        survivors.event(number), Arrays.copyOfRange(survivors.words(), at, at + survivors.longs()));
  }

  private long[] union() {
    long[] union = new long[register.length];
    for (Member member : members) {
      for (int i = 0; i < union.length; i++) {
        union[i] |= member.word()[i];
      }
    }
    return union;
  }

  private Explanation explanation() {
    return new Explanation(
        link.likelihood().of(union(), register),
        members.stream().mapToLong(Member::event).sorted().toArray());
  }
}
