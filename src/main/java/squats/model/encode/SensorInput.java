package squats.model.encode;

import java.util.List;
import squats.model.design.Design;
import squats.model.stage.Levels;

/** A sensor from its input port on: the stages, if the design has any, and then its encoder. */
public interface SensorInput {
  static SensorInput of(Design design, Encoder encoder) {
    return design.intake().parallel()
        ? new LaneInput(design, encoder)
        : design.intake().multiplexed()
            ? new ChannelInput(design, encoder)
            : new SingleInput(design, encoder);
  }

  /**
   * Hands a block of a recording to the inputs that take it: a column each, or all columns in turn
   * to one.
   */
  static void feed(List<SensorInput> inputs, double[][] columns, int count) {
    if (inputs.size() == columns.length) {
      for (int c = 0; c < columns.length; c++) {
        inputs.get(c).values(columns[c], 0, count);
      }
      return;
    }
    double[] row = new double[columns.length];
    for (int i = 0; i < count; i++) {
      for (int c = 0; c < row.length; c++) {
        row[c] = columns[c][i];
      }
      inputs.get(0).values(row, 0, row.length);
    }
  }

  /**
   * Takes samples in the signal's units and in the port's order, with the control ports at rest.
   */
  void values(double[] values, int from, int to);

  /** Takes a code with the control ports at rest. */
  void code(int code);

  /**
   * Takes a code with the values of the stages' controls, and of frame_sync. Those of a beat's last
   * lane count.
   */
  void code(int code, int[] controls, boolean sync);

  /** The same with {@code s_axis_tlast}, which may be wrong. */
  default void code(int code, int[] controls, boolean sync, boolean last) {
    code(code, controls, sync);
  }

  /** The channel that the port expects next. */
  default int channel() {
    return 0;
  }

  /** The samples that the port must still take to end this frame. */
  int missing();

  /** Whether the next beat starts a frame, if {@code frame_sync} is high. */
  default boolean between() {
    return missing() == 0;
  }

  /** Whether the last beat moved the time on. Of several channels, only one does. */
  default boolean endedRow() {
    return true;
  }

  /** The code of a signal at rest. */
  int resting();

  /** The samples that must follow a recording's last frame before all its registers are out. */
  int lag();

  /** Whether all registers so far come out without further samples. */
  default boolean settled() {
    return true;
  }

  /** The clocks of work that a queue has been given so far. */
  default long work() {
    return 0;
  }

  /** What the control port has written for a channel. It holds from the start of the next frame. */
  Levels written(int channel);

  /** Pads the last frame, and the window after it, with a signal at rest. */
  default void finish() {
    for (int left = missing() + lag(); left > 0; left--) {
      code(resting());
    }
  }
}
