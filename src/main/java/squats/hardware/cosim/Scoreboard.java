package squats.hardware.cosim;

import java.util.List;
import squats.hardware.rtl.Core;
import squats.model.encode.Model;
import squats.model.encode.Register;

/** Compares a core's beats with the registers that the model expects. */
final class Scoreboard extends BeatMatcher<Register> {
  private final Model model;
  private Beats output;

  Scoreboard(Model model) {
    super(
        Harness.of(new Core(model.design())).outBits(), new Core(model.design()).output().beats());
    this.model = model;
    output = new Beats(model);
  }

  @Override
  List<Register> beatsOf(Register register) {
    return output.of(register);
  }

  /** Passes over the rest of the frame. A frame that has not ended gets no marker yet. */
  @Override
  Register marker(Register lost) {
    Register at = lost;
    while (!at.last()) {
      if (!(expected.poll() instanceof Due<Register> next)) {
        return lost;
      }
      at = next.register();
    }
    return Register.droppedMarker(model.bits());
  }

  @Override
  void sent(Register register) {
    output.sent(register);
    if (register.last()) {
      count(register.dropped());
    }
  }

  @Override
  void restart() {
    output = new Beats(model);
  }

  @Override
  String place(int beat) {
    return "frame " + output.frame() + ", beat " + (output.part() * beatsEach + beat);
  }
}
