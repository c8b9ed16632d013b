package squats.model.stage;

import java.util.List;
import java.util.Optional;
import squats.model.design.Marks;
import squats.model.design.Settings;

/**
 * One step of a front end, from a code to a code. Its Verilog is the template {@code
 * stages/NAME/stage.v.vm}, and its C is {@code stage.h.vm} beside that. Both see it as {@code
 * $stage}.
 */
public interface Stage {
  /** An input port of up to 30 bits, whose value comes with each sample. Zero is its rest. */
  record Control(String name, int bits, String meaning) {}

  /** How it serves several lanes, or channels that take turns. */
  enum Sort {
    /** It serves neither. */
    ONE_STREAM,
    /** It remembers nothing, so each lane gets a copy. */
    STATELESS,
    /** Its ports have all lanes side by side, and it keeps each channel's state apart. */
    WIDE,
    /**
     * It keeps each channel's state apart, and gets the samples of lanes one at a time, from their
     * queue.
     */
    QUEUED
  }

  /** The model of one sensor's stage, from a reset on. */
  interface Step {
    /**
     * Replaces each of the first codes by the stage's result for the one a window earlier, with any
     * {@link Marks}.
     */
    void push(long[] codes, int count, int control);

    /** Sees the codes of the next push as the converter gave them. */
    default void converted(long[] codes, int count) {}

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

  /**
   * The bits that it sets beside each code, on the port {@code out_mark}. Only the last stage may
   * have any.
   */
  default int markBits() {
    return 0;
  }

  /**
   * Whether it has the port {@code in_rail}, which says that the converter's own code was at an
   * end.
   */
  default boolean watchesRails() {
    return false;
  }

  /** The templates of further modules that its own needs. */
  default List<String> parts() {
    return List.of();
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

  default Sort sort() {
    return Sort.ONE_STREAM;
  }

  /** Those that come with each sample, each on a port of its name. */
  default List<Levels.Level> levels() {
    return List.of();
  }

  /** Its model, which may read the levels at any time. */
  Step start(Levels levels);

  /**
   * Lists what its module is made of, for tags of so many bits. Their own steps are counted for it.
   */
  void count(Bill bill, int tagBits);
}
