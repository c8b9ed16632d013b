package squats.hardware.cosim;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import squats.hardware.rtl.Core;
import squats.model.encode.Model;
import squats.model.encode.Register;

/** Compares a core's beats with the registers that the model expects. */
final class Scoreboard extends Reports<Scoreboard.Expected> {
  sealed interface Expected {}

  /** A register, and whether the FIFO may be full when it comes. */
  private record Due(Register register, boolean mayDrop) implements Expected {}

  /** A drain or a reset; then where later registers go. */
  private record Mark(Consumer<Register> recorder) implements Expected {}

  private final Model model;
  private final int beatsEach;
  private final List<Register> got = new ArrayList<>();
  private Beats output;
  private Consumer<Register> recorder = register -> {};

  Scoreboard(Model model) {
    super(Harness.of(new Core(model.design())).outBits());
    this.model = model;
    beatsEach = new Core(model.design()).output().beats();
    output = new Beats(model);
  }

  void expect(Register register, boolean mayDrop) {
    expected.add(new Due(register, mayDrop));
  }

  void expectMark(Consumer<Register> next) {
    expected.add(new Mark(next));
  }

  @Override
  void beat(Register beat) {
    got.add(beat);
    if (got.size() < beatsEach) {
      return;
    }
    if (!(expected.poll() instanceof Due due)) {
      fail(place(0), "expected no beat, got " + describe(got.get(0)));
      return;
    }
    Register register = due.mayDrop() && beat.dropped() ? dropRest(due.register()) : due.register();
    List<Register> wanted = output.of(register);
    for (int n = 0; n < beatsEach; n++) {
      if (!wanted.get(n).equals(got.get(n))) {
        fail(place(n), "expected " + describe(wanted.get(n)) + ", got " + describe(got.get(n)));
        return;
      }
    }
    got.clear();
    recorder.accept(register);
    output.sent(register);
    if (register.last()) {
      count(register.dropped());
    }
  }

  @Override
  void mark(boolean reset) {
    Expected next = expected.poll();
    while (reset && next instanceof Due) {
      next = expected.poll();
    }
    if (next instanceof Due missing) {
      fail(
          place(),
          "expected " + describe(output.of(missing.register()).get(got.size())) + ", got no beat");
    } else if (next instanceof Mark mark && reset) {
      recorder = mark.recorder();
      got.clear();
      output = new Beats(model);
    } else if (!got.isEmpty()) {
      fail(place(0), "expected no beat, got " + describe(got.get(0)));
    }
  }

  @Override
  String place() {
    return place(got.size());
  }

  private String place(int beat) {
    return "frame " + output.frame() + ", beat " + (output.part() * beatsEach + beat);
  }

  /**
   * Passes over the rest of the frame and returns its marker. A frame that has not ended gets none
   * yet.
   */
  private Register dropRest(Register lost) {
    Register at = lost;
    while (!at.last()) {
      if (!(expected.poll() instanceof Due next)) {
        return lost;
      }
      at = next.register();
    }
    return Register.droppedMarker(model.bits());
  }
}
