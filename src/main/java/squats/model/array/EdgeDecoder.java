package squats.model.array;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import squats.model.decode.Status;
import squats.util.Bits;

/**
 * Held hits on XOR wires. The change between two registers gives the channels that changed, and the
 * state says which way. A change of more than k is crowded. It and all after it wait, until those
 * channels have shown in other changes. Then elimination finds which of them it was.
 */
final class EdgeDecoder implements ClockDecoder {
  /** After so many registers that wait, it starts afresh as after a gap. */
  static final int MOST_WAITING = 4096;

  private static final int REGISTERS_A_TRY = 16;

  /** A register's change. If it is blind, it follows a gap, and is the whole state. */
  private static final class Step {
    final long clock;
    final long[] change;
    final boolean blind;
    Optional<int[]> channels;

    Step(long clock, long[] change, boolean blind, Optional<int[]> channels) {
      this.clock = clock;
      this.change = change;
      this.blind = blind;
      this.channels = channels;
    }
  }

  /** A channel that is high; {@code known} if it rose just then, and has not changed since. */
  private record Rise(long clock, boolean known) {}

  private final ArrayModel model;
  private final Listener listener;
  private final XorSolver solver;

  /** The state before the steps that wait. */
  private final Map<Integer, Rise> high = new HashMap<>();

  private final List<Step> waiting = new ArrayList<>();
  private final List<Step> crowded = new ArrayList<>();

  /**
   * That state after the solved steps alone; and those of its channels that are in none, with their
   * wires.
   */
  private final Set<Integer> believed = new HashSet<>();

  private final Set<Integer> resting = new HashSet<>();
  private long[] restingWires;

  private long[] wires;
  private long now;
  private boolean afterLoss;

  EdgeDecoder(ArrayModel model, Listener listener) {
    this.model = model;
    this.listener = listener;
    solver = new XorSolver(model);
    wires = model.encode();
    restingWires = wires;
  }

  @Override
  public void take(long clock, long[] sent) {
    long[] before = wires;
    wires = solver.mended(sent);
    now = clock;
    long[] change = Bits.xor(before, wires);
    Step step = new Step(clock, change, afterLoss, solver.solve(change));
    afterLoss = false;
    if (waiting.isEmpty() && step.channels.isPresent()) {
      apply(step, true);
      // A set that cancels may be left over from a change that passed for another.
      if (high.size() > 2 * model.design().events()) {
        few(wires).ifPresent(state -> correct(state, clock));
      }
    } else if (waiting.size() == MOST_WAITING) {
      lose(clock);
      take(clock, sent);
    } else if (step.blind || Bits.count(change) > 0) {
      if (waiting.isEmpty()) {
        believed.addAll(high.keySet());
        resting.addAll(high.keySet());
        restingWires = before;
      }
      await(step);
    }
  }

  @Override
  public void lose(long clock) {
    replay(Optional.empty());
    correct(Set.of(), clock);
    wires = model.encode();
    afterLoss = true;
  }

  @Override
  public void finish() {
    lose(now + 1);
  }

  private void await(Step step) {
    waiting.add(step);
    step.channels.ifPresentOrElse(this::believe, () -> crowded.add(step));
    Optional<Set<Integer>> state =
        few(wires)
            .or(
                () ->
                    resting.isEmpty()
                        ? Optional.empty()
                        : few(Bits.xor(wires, restingWires)).map(moved -> flipped(moved, resting)));
    if (state.isPresent()) {
      // These have an odd number of edges in the crowded steps.
      Supplier<Set<Integer>> hidden = () -> flipped(state.get(), believed);
      eliminate(hidden, 1);
      if (crowded.size() == 1) {
        solved(
            crowded.remove(0),
            hidden.get().stream().mapToInt(channel -> channel).sorted().toArray());
      }
      replay(state);
    } else if (waiting.size() % REGISTERS_A_TRY == 0) {
      eliminate(() -> believed, 0);
      if (crowded.isEmpty()) {
        replay(Optional.empty());
      }
    }
  }

  /** A set that is well below k. Wires are tried so often that the check for k would not do. */
  private Optional<Set<Integer>> few(long[] some) {
    return solver
        .solve(some, 2)
        .map(channels -> IntStream.of(channels).boxed().collect(Collectors.toSet()));
  }

  /** Solves crowded steps until only so many are left, or none can be. */
  private void eliminate(Supplier<Set<Integer>> candidates, int left) {
    for (int before = Integer.MAX_VALUE; crowded.size() > left && crowded.size() < before; ) {
      before = crowded.size();
      Function<long[], Optional<int[]>> subset = solver.among(candidates.get());
      crowded.forEach(
          step -> subset.apply(step.change).ifPresent(channels -> solved(step, channels)));
      crowded.removeIf(step -> step.channels.isPresent());
    }
  }

  private void solved(Step step, int[] channels) {
    step.channels = Optional.of(channels);
    believe(channels);
  }

  private void believe(int[] channels) {
    for (int channel : channels) {
      flip(believed, channel);
      if (resting.remove(channel)) {
        restingWires = Bits.xor(restingWires, model.encode(channel));
      }
    }
  }

  /**
   * Gives the rows of the steps that wait. Any channel may have changed in a crowded one. So the
   * state is known before the first of those, and after the last if it is known at the end.
   */
  private void replay(Optional<Set<Integer>> end) {
    int left = crowded.size();
    boolean known = true;
    for (int n = 0; n < waiting.size(); n++) {
      Step step = waiting.get(n);
      if (step.channels.isPresent()) {
        apply(step, known);
        continue;
      }
      listener.accept(step.clock, XorSolver.unsolved(step.change));
      high.replaceAll((channel, rise) -> new Rise(rise.clock(), false));
      known = --left == 0 && end.isPresent();
      if (known) {
        Set<Integer> state = new HashSet<>(end.orElseThrow());
        waiting
            .subList(n + 1, waiting.size())
            .forEach(
                later ->
                    IntStream.of(later.channels.orElseThrow())
                        .forEach(channel -> flip(state, channel)));
        correct(state, step.clock);
      }
    }
    if (end.isPresent() && !end.get().equals(high.keySet())) {
      correct(end.get(), now);
    }
    Stream.of(waiting, crowded, believed, resting).forEach(Collection::clear);
  }

  private void apply(Step step, boolean known) {
    for (int channel : step.channels.orElseThrow()) {
      Rise rise = high.remove(channel);
      if (rise == null) {
        high.put(channel, new Rise(step.clock, known && !step.blind));
      } else {
        listener.accept(
            rise.clock(),
            Hits.held(
                channel, rise.known() ? Status.UNIQUE : Status.PARTIAL, step.clock - rise.clock()));
      }
    }
  }

  /** Makes this the state, with no hit in it certain. */
  private void correct(Set<Integer> state, long clock) {
    Map<Integer, Rise> before = new TreeMap<>(high);
    high.clear();
    state.forEach(
        channel ->
            high.put(
                channel,
                new Rise(before.getOrDefault(channel, new Rise(clock, false)).clock(), false)));
    before.keySet().removeAll(state);
    before.forEach(
        (channel, rise) ->
            listener.accept(
                rise.clock(),
                Hits.held(channel, Status.PARTIAL, Math.max(1, clock - rise.clock()))));
  }

  private static Set<Integer> flipped(Set<Integer> one, Set<Integer> other) {
    Set<Integer> either = new HashSet<>(one);
    other.forEach(channel -> flip(either, channel));
    return either;
  }

  private static void flip(Set<Integer> channels, int channel) {
    if (!channels.remove(channel)) {
      channels.add(channel);
    }
  }
}
