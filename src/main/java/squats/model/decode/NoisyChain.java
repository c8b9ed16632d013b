package squats.model.decode;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import squats.model.codebook.Events;

/**
 * The likeliest events of a spilled frame under noise. Each register is decoded alone with its
 * count of events; where two come out of time order, the search branches on the cut between them.
 */
final class NoisyChain {
  /** Bounds the recursion. */
  private static final int MOST_BRANCHES = 1000;

  private final List<NoisyExact> registers;
  private final Admissible rules;
  private long bestCost = Long.MAX_VALUE;
  private List<LikelihoodSearch.Best> best = List.of();
  private int branches;

  private NoisyChain(List<NoisyExact> registers, Admissible rules) {
    this.registers = registers;
    this.rules = rules;
  }

  static Decoded decode(List<NoisyExact> registers, Admissible rules) {
    NoisyChain chain = new NoisyChain(registers, rules);
    List<Admissible> windows =
        IntStream.range(0, registers.size())
            .mapToObj(r -> rules.sized(r + 1 == registers.size() ? 1 : rules.most(), rules.most()))
            .toList();
    List<LikelihoodSearch.Best> alone =
        IntStream.range(0, registers.size())
            .mapToObj(r -> registers.get(r).likeliest(windows.get(r)))
            .toList();
    chain.visit(windows, alone);
    boolean finished =
        chain.branches <= MOST_BRANCHES && registers.stream().allMatch(NoisyExact::finished);
    Status status = NoisyExact.status(finished, chain.bestCost);
    return Decoded.join(
        (chain.best.isEmpty() ? alone : chain.best)
            .stream().map(part -> new Decoded(status, part.events())).toList());
  }

  private void visit(List<Admissible> windows, List<LikelihoodSearch.Best> parts) {
    if (parts.stream().anyMatch(part -> part.cost() >= Likelihood.IMPOSSIBLE)) {
      return;
    }
    long cost = parts.stream().mapToLong(LikelihoodSearch.Best::cost).sum();
    if (cost >= bestCost) {
      return;
    }
    for (int r = 0; r + 1 < parts.size(); r++) {
      int last = Events.index(parts.get(r).events()[rules.most() - 1]);
      int first = Events.index(parts.get(r + 1).events()[0]);
      if (last >= first) {
        // Either this register ends before the cut, or the next starts after it.
        int cut = first + (last - first) / 2;
        branch(windows, parts, r, windows.get(r).between(windows.get(r).from(), cut));
        branch(
            windows, parts, r + 1, windows.get(r + 1).between(cut + 1, windows.get(r + 1).until()));
        return;
      }
    }
    bestCost = cost;
    best = parts;
  }

  private void branch(
      List<Admissible> windows, List<LikelihoodSearch.Best> parts, int r, Admissible window) {
    if (++branches > MOST_BRANCHES) {
      return;
    }
    List<Admissible> narrower = new ArrayList<>(windows);
    List<LikelihoodSearch.Best> changed = new ArrayList<>(parts);
    narrower.set(r, window);
    changed.set(r, registers.get(r).likeliest(window));
    visit(narrower, changed);
  }
}
