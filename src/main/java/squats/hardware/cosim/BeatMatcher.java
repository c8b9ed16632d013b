package squats.hardware.cosim;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import squats.model.encode.Register;

/**
 * Collects beats into registers, and matches them in order with those that the model expects.
 *
 * @param <T> what the model calls a register
 */
abstract class BeatMatcher<T> extends Reports<BeatMatcher.Expected<T>> {
  sealed interface Expected<T> {}

  /** A register, and whether the FIFO may be full when it comes. */
  record Due<T>(T register, boolean mayLose) implements Expected<T> {}

  /** A drain or a reset; then where later registers go. */
  private record Mark<T>(Consumer<T> recorder) implements Expected<T> {}

  final int beatsEach;
  private final List<Register> got = new ArrayList<>();
  private Consumer<T> recorder = register -> {};

  BeatMatcher(int beatBits, int beatsEach) {
    super(beatBits);
    this.beatsEach = beatsEach;
  }

  /** The beats of this register, if it is the next to leave. */
  abstract List<Register> beatsOf(T register);

  /** What leaves in place of a register that was lost. */
  abstract T marker(T lost);

  /** Notes that a register has left. */
  abstract void sent(T register);

  /** Notes a reset. */
  abstract void restart();

  /** Names a beat of the next register. */
  abstract String place(int beat);

  /** Lets go of expected registers that need not come, if they pass the test. */
  void skipLost(Predicate<T> lost) {}

  final void expect(T register, boolean mayLose) {
    expected.add(new Due<>(register, mayLose));
  }

  final void expectMark(Consumer<T> next) {
    expected.add(new Mark<>(next));
  }

  @Override
  final String place() {
    return place(got.size());
  }

  @Override
  final void beat(Register beat) {
    got.add(beat);
    if (got.size() < beatsEach) {
      return;
    }
    skipLost(register -> !beatsOf(register).equals(got));
    if (!(expected.poll() instanceof Due<T> due)) {
      fail(place(0), "expected no beat, got " + describe(got.get(0)));
      return;
    }
    T register = due.mayLose() && beat.dropped() ? marker(due.register()) : due.register();
    List<Register> wanted = beatsOf(register);
    for (int n = 0; n < beatsEach; n++) {
      if (!wanted.get(n).equals(got.get(n))) {
        fail(place(n), "expected " + describe(wanted.get(n)) + ", got " + describe(got.get(n)));
        return;
      }
    }
    got.clear();
    recorder.accept(register);
    sent(register);
  }

  @Override
  final void mark(boolean reset) {
    skipLost(register -> true);
    Expected<T> next = expected.poll();
    while (reset && next instanceof Due<T>) {
      next = expected.poll();
    }
    if (next instanceof Due<T> missing) {
      fail(
          place(),
          "expected " + describe(beatsOf(missing.register()).get(got.size())) + ", got no beat");
    } else if (next instanceof Mark<T> mark && reset) {
      recorder = mark.recorder();
      got.clear();
      restart();
    } else if (!got.isEmpty()) {
      fail(place(0), "expected no beat, got " + describe(got.get(0)));
    }
  }
}
