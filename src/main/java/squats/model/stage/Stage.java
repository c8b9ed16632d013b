package squats.model.stage;

import java.util.Optional;
import squats.model.design.Settings;

/**
 * One step of a front end, from a code to a code. Its Verilog is the template {@code
 * stages/NAME/stage.v.vm}, and its C is {@code stage.h.vm} beside that. Both see it as {@code
 * $stage}.
 */
public interface Stage {
  /** An input port of up to 30 bits, whose value comes with each sample. Zero is its rest. */
  record Control(String name, int bits, String meaning) {}

  /** The model of one sensor's stage, from a reset on. */
  interface Step {
    /** Replaces each of the first codes by the stage's result for the one a window earlier. */
    void push(int[] codes, int count, int control);

    /** The code that a signal has now, if this stage turns it into {@code atRest}. */
    default int resting(int atRest) {
      return atRest;
    }
  }

  /** The end of its module's name, and its folder of templates. */
  String name();

  /** What it does, for a datasheet. */
  String summary();

  /** The steps of the pipeline that a code takes through it, apart from the window. */
  int latency();

  /** The later samples that a code waits for. No stage after one that waits can have a control. */
  default int window() {
    return 0;
  }

  /** Stages that name the same port share it. */
  default Optional<Control> control() {
    return Optional.empty();
  }

  /** Whether it remembers nothing, and changes no code while its control rests. It has no C. */
  default boolean passive() {
    return false;
  }

  /** Refuses, by {@link Settings#refuse}, a design in which it cannot work. */
  default void check(Settings settings) {}

  Step start();

  /** Lists what its module is made of. */
  void count(Bill bill);
}
