package squats.model.decode;

import java.util.Comparator;
import java.util.stream.IntStream;
import org.apache.commons.lang3.ArrayUtils;
import squats.model.codebook.Budget;
import squats.model.codebook.Sieve;
import squats.model.codebook.Survivors;

/**
 * The {@code ml} decoder under noise, for one register. It takes the likeliest words first: those
 * that miss none of their ones, then one, and so on. It stops when no word that misses more could
 * explain what is left.
 */
final class NoisySearch {
  /**
   * The least that the closing branch and bound may take; it gets a hundredth of a larger budget.
   */
  private static final long STEPS_FOR_COMPETING_SETS = 500_000;

  private final long[] register;
  private final int indexes;
  private final Sieve sieve;
  private final NoisyLink link;
  private final Attempt attempt;
  private final Budget budget;
  private final long stepsForCompetitors;
  private boolean finished = true;

  /** The likeliest admissible set, and the same with any events that it cannot do without. */
  record Found(Explanation admissible, Explanation whole) {
    boolean breaksLimits() {
      return whole.events().length > admissible.events().length;
    }
  }

  NoisySearch(long[] register, int indexes, Sieve sieve, NoisyLink link, Attempt attempt) {
    this.attempt = attempt;
    long steps = attempt.steps();
    this.register = register;
    this.indexes = indexes;
    this.sieve = sieve;
    this.link = link;
    budget = attempt.budget();
    stepsForCompetitors = Math.max(Math.min(steps, STEPS_FOR_COMPETING_SETS), steps / 100);
  }

  Decoded decode(Admissible rules) {
    return judge(likeliest(rules), rules);
  }

  /** The status that a result of this search deserves. */
  Decoded judge(Found found, Admissible rules) {
    long[] events = found.whole().events();
    boolean fits = link.fit().holds(register, events);
    Status status;
    if (found.breaksLimits() && fits) {
      status = link.capacity().admits(events) ? Status.INCONSISTENT : Status.OVERLOADED;
    } else if (!finished) {
      status = Status.GAVE_UP;
    } else {
      status =
          fits && found.admissible().cost() < Likelihood.IMPOSSIBLE
              ? Status.ESTIMATE
              : Status.INCONSISTENT;
    }
    return new Decoded(status, status == Status.ESTIMATE ? believed(events, rules) : events);
  }

  /**
   * Without the events that chance explains better. Among millions of words, one will often cover a
   * stray one and contradict nothing; that makes the register likelier, but not the event likely.
   */
  private long[] believed(long[] events, Admissible rules) {
    if (events.length <= rules.fewest()) {
      return events;
    }
    long[] fewer =
        IntStream.range(0, events.length)
            .mapToObj(n -> ArrayUtils.remove(events, n))
            .map(rest -> new Explanation(cost(rest), rest))
            .min(Comparator.comparingLong(Explanation::cost))
            .orElseThrow()
            .events();
    return cost(fewer) - cost(events) < link.chanceEvent() && link.fit().holds(register, fewer)
        ? believed(fewer, rules)
        : events;
  }

  private long cost(long[] events) {
    return link.likelihood().of(link.codebook().register(events), register);
  }

  Found likeliest(Admissible rules) {
    Explanation best = Explanation.NONE;
    for (int misses = Math.min(link.fewestMisses(), link.mostMisses());
        ;
        misses = Math.min(link.mostMisses(), misses + 1 + misses / 8)) {
      Survivors survivors = sieve.sift(register, indexes, misses, budget);
      Found found = extended(improved(survivors, rules, best.events()), survivors);
      best = found.admissible();
      finished &= survivors.complete();
      if (!finished || settled(found, misses, rules)) {
        Explanation afresh =
            survivors.size() > best.events().length
                ? best.better(improved(survivors, rules, new long[0]))
                : best;
        Explanation searched =
            new LikelihoodSearch(
                    register,
                    survivors,
                    rules,
                    link.likelihood(),
                    attempt.budget(stepsForCompetitors),
                    afresh)
                .run();
        return searched.cost() < best.cost() ? extended(searched, survivors) : found;
      }
    }
  }

  /** A word costs at least its misses, so past the best set's cost there is nothing to weigh. */
  private boolean settled(Found found, int misses, Admissible rules) {
    long cost = found.admissible().cost();
    if (misses >= link.mostMisses()
        || (Math.min(cost, Likelihood.IMPOSSIBLE) - 1) / link.likelihood().contradicted()
            <= misses) {
      return true;
    }
    return cost != Long.MAX_VALUE
        && !link.unseen()
            .matter(
                register,
                found.whole().events(),
                misses,
                found.breaksLimits() ? Integer.MAX_VALUE : rules.most(),
                found.breaksLimits() ? link.furtherEvent() : 0);
  }

  private Explanation improved(Survivors survivors, Admissible rules, long[] start) {
    LocalSearch improve = new LocalSearch(register, survivors, link, allowance(survivors), start);
    Explanation top = improve.within(rules);
    finished &= improve.finished();
    return top;
  }

  private Found extended(Explanation admissible, Survivors survivors) {
    if (admissible.cost() <= link.furtherEvent() || admissible.cost() == Long.MAX_VALUE) {
      return new Found(admissible, admissible);
    }
    return new Found(
        admissible,
        new LocalSearch(register, survivors, link, allowance(survivors), admissible.events())
            .beyond(link.furtherEvent()));
  }

  /** After a sieve that was cut short, a little more work still gives a fair guess. */
  private Budget allowance(Survivors survivors) {
    return survivors.complete() ? budget : attempt.budget(8 * stepsForCompetitors);
  }
}
