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

  private final List<NoisySearch> registers;
  private final Admissible rules;
  private long bestCost = Long.MAX_VALUE;
  private List<NoisySearch.Found> best = List.of();
  private int branches;

  private NoisyChain(List<NoisySearch> registers, Admissible rules) {
    this.registers = registers;
    this.rules = rules;
  }

  static Decoded decode(List<NoisySearch> registers, Admissible rules) {
    NoisyChain chain = new NoisyChain(registers, rules);
    List<Admissible> windows =
        IntStream.range(0, registers.size())
            .mapToObj(r -> rules.sized(r + 1 == registers.size() ? 1 : rules.most(), rules.most()))
            .toList();
    List<NoisySearch.Found> alone =
        IntStream.range(0, registers.size())
            .mapToObj(r -> registers.get(r).likeliest(windows.get(r)))
            .toList();
    chain.visit(windows, alone);
    List<NoisySearch.Found> parts = chain.best.isEmpty() ? alone : chain.best;
    Decoded frame =
        Decoded.join(
            IntStream.range(0, parts.size())
                .mapToObj(r -> registers.get(r).judge(parts.get(r), windows.get(r)))
                .toList());
    if (chain.branches > MOST_BRANCHES) {
      return frame.with(frame.status().worst(Status.GAVE_UP));
    }
    return chain.best.isEmpty() && !frame.status().doubtful()
        ? frame.with(Status.INCONSISTENT)
        : frame;
  }

  private void visit(List<Admissible> windows, List<NoisySearch.Found> parts) {
    if (parts.stream().anyMatch(part -> part.admissible().cost() >= Likelihood.IMPOSSIBLE)) {
      return;
    }
    long cost = parts.stream().mapToLong(part -> part.admissible().cost()).sum();
    if (cost >= bestCost) {
      return;
    }
    for (int r = 0; r + 1 < parts.size(); r++) {
      int last = Events.index(parts.get(r).admissible().events()[rules.most() - 1]);
      int first = Events.index(parts.get(r + 1).admissible().events()[0]);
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
      List<Admissible> windows, List<NoisySearch.Found> parts, int r, Admissible window) {
    if (++branches > MOST_BRANCHES) {
      return;
    }
    List<Admissible> narrower = new ArrayList<>(windows);
    List<NoisySearch.Found> changed = new ArrayList<>(parts);
    narrower.set(r, window);
    changed.set(r, registers.get(r).likeliest(window));
    visit(narrower, changed);
  }
}
