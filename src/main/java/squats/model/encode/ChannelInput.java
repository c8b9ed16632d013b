package squats.model.encode;

import java.util.List;
import squats.model.adc.Quantizer;
import squats.model.design.Adc;
import squats.model.design.Design;
import squats.model.design.Marks;
import squats.model.design.Pulses;
import squats.model.stage.Levels;
import squats.model.stage.StageChain;
import squats.model.stage.Stages;

/**
 * A port on which channels take turns. Each has stages of its own, and their codes share one frame.
 *
 * <p>After a wrong {@code tlast}, samples are passed over until the port's channel is again the
 * stages' next one. A piece of a row counts as a row if it is more than half of one. Every frame
 * that the stages may have mixed such samples into is lost.
 */
final class ChannelInput implements SensorInput {
  private static final byte INSIDE = 1;
  private static final byte ENDS = 2;
  private static final byte LOST = 4;

  private final Encoder encoder;
  private final List<Adc> converters;
  private final Quantizer[] quantizers;
  private final StageChain[] stages;
  private final Levels[] written;
  private final int[] atRest;
  private final int zero;
  private final int rows;

  /** What the samples in the stages' windows are to their frames. */
  private final byte[] tags;

  private int oldest;

  /** The channel at the port, and the next one of the stages. */
  private int phase;

  private int turn;
  private int row;
  private int sides;
  private boolean inside;
  private boolean lost;
  private boolean halfCounted;
  private final Pulses pulses;

  /** The rows that are still tainted, and whether none has been sound so far. */
  private int tainted;

  private boolean young = true;
  private boolean endsRow;

  ChannelInput(Design design, Encoder encoder) {
    this.encoder = encoder;
    converters = design.converters();
    quantizers = converters.stream().map(Quantizer::new).toArray(Quantizer[]::new);
    stages =
        converters.stream()
            .map(own -> StageChain.of(design.settings(), own))
            .toArray(StageChain[]::new);
    written =
        converters.stream().map(own -> new Levels(own, design.pulses())).toArray(Levels[]::new);
    Stages front = Stages.of(design);
    atRest = new int[front.controls().size()];
    zero = design.adc().zero();
    rows = design.instants();
    pulses = design.pulses();
    tags = new byte[front.window() * stages.length + 1];
  }

  @Override
  public void values(double[] values, int from, int to) {
    for (int at = from; at < to; at++) {
      code(quantizers[phase].code(values[at]));
    }
  }

  @Override
  public void code(int code) {
    code(code, atRest, true);
  }

  @Override
  public void code(int code, int[] controls, boolean sync) {
    code(code, controls, sync, phase == stages.length - 1);
  }

  @Override
  public void code(int code, int[] controls, boolean sync, boolean last) {
    int channels = stages.length;
    boolean whole = phase == channels - 1;
    boolean half = last && !whole && 2 * (phase + 1) == channels;
    endsRow = whole || (last && 2 * (phase + 1) > channels) || (half && !halfCounted);
    if (!inside) {
      sides = written[0].get(Levels.Level.SIDES);
    }
    inside |= phase == 0 && sync;
    boolean astray = phase != turn || last != whole;
    boolean taints = astray || tainted > 0;
    lost |= inside && taints;
    tainted =
        astray
            ? young ? pulses.taintedFirstRows() : pulses.taintedRows()
            : Math.max(0, tainted - (whole ? 1 : 0));
    young &= taints || !whole;
    boolean ends = inside && endsRow && row == rows - 1;
    if (phase == turn || ends) {
      pass(
          code,
          controls,
          (inside ? INSIDE : 0) | (ends ? ENDS : 0) | (ends && lost ? LOST : 0),
          taints && lag() > 0);
    }
    halfCounted = (last || whole) ? (!last || (half && !halfCounted)) : halfCounted;
    phase = last || whole ? 0 : phase + 1;
    row = ends ? 0 : row + (inside && endsRow ? 1 : 0);
    inside &= !ends;
    lost &= !ends;
  }

  @Override
  public int channel() {
    return phase;
  }

  @Override
  public int missing() {
    return inside
        ? (rows - row) * stages.length - phase
        : phase != 0 || turn != 0 ? stages.length - phase : 0;
  }

  @Override
  public boolean between() {
    return !inside && phase == 0;
  }

  @Override
  public boolean endedRow() {
    return endsRow;
  }

  @Override
  public int resting() {
    return stages[phase].resting();
  }

  @Override
  public int lag() {
    return tags.length - 1;
  }

  @Override
  public Levels written(int channel) {
    return written[channel];
  }

  private void pass(int code, int[] controls, int tag, boolean taints) {
    Levels levels = stages[turn].levels();
    if (row == 0) {
      levels.copy(written[turn]);
    }
    levels.set(Levels.Level.SIDES, sides);
    long kept = stages[turn].push(code, controls);
    tags[oldest] = (byte) tag;
    oldest = oldest + 1 == tags.length ? 0 : oldest + 1;
    if (kept != StageChain.NOTHING_YET && tags[oldest] != 0) {
      int own = Marks.code(kept);
      boolean ends = (tags[oldest] & ENDS) != 0;
      encoder.item(
          kept - own + converters.get(turn).swapped(own, zero),
          ends,
          (tags[oldest] & LOST) != 0 || (ends && taints));
    }
    turn = turn + 1 == stages.length ? 0 : turn + 1;
  }
}
