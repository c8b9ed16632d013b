package squats.model.encode;

import java.util.Arrays;
import squats.model.adc.Quantizer;
import squats.model.design.Design;
import squats.model.stage.StageChain;
import squats.model.stage.Stages;

/** A sensor from its input port on: the stages, if the design has any, and then its encoder. */
public final class SensorInput {
  /** Each stage takes this many samples in turn, as short loops are faster than one long one. */
  private static final int BLOCK = 512;

  private final Encoder encoder;
  private final Quantizer quantizer;
  private final StageChain stages;
  private final int[] atRest;
  private final boolean plain;
  private final int samples;
  private final int zero;

  /** The values of frame_sync that travel beside the samples of the window. */
  private final boolean[] syncs;

  private final long[] block = new long[BLOCK];
  private int oldest;
  private int index;

  public SensorInput(Design design, Encoder encoder) {
    this.encoder = encoder;
    quantizer = new Quantizer(design.adc());
    Stages front = Stages.of(design);
    stages = new StageChain(front, design.adc());
    atRest = new int[front.controls().size()];
    plain = !front.changeCodes();
    samples = design.frame().samples();
    zero = design.adc().zero();
    syncs = new boolean[front.window() + 1];
    Arrays.fill(syncs, true);
  }

  /** Takes a run of samples in the signal's units, with the control ports at rest. */
  public void values(double[] values, int from, int to) {
    if (plain) {
      encoder.values(values, from, to);
      return;
    }
    for (int at = from; at < to; at += block.length) {
      int count = Math.min(block.length, to - at);
      for (int i = 0; i < count; i++) {
        block[i] = quantizer.code(values[at + i]);
      }
      encode(stages.push(block, count));
    }
    index = (int) (((long) index + to - from) % samples);
  }

  public void code(int code) {
    if (plain) {
      encoder.code(code);
    } else {
      code(code, atRest, true);
    }
  }

  /** Takes a code with the values of the stages' controls, and of frame_sync. */
  public void code(int code, int[] controls, boolean sync) {
    index = sync || index > 0 ? (index + 1) % samples : 0;
    syncs[oldest] = sync;
    oldest = (oldest + 1) % syncs.length;
    long kept = stages.push(code, controls);
    if (kept != StageChain.NOTHING_YET && (syncs[oldest] || encoder.missing() > 0)) {
      encoder.code(kept);
    }
  }

  /** The samples that the port must still take to end this frame. */
  public int missing() {
    return plain ? encoder.missing() : (samples - index) % samples;
  }

  /** The code of a signal at rest. */
  public int resting() {
    return stages.resting();
  }

  /** Pads the last frame, and the window after it, with a signal at rest. */
  public void finish() {
    if (plain) {
      encoder.finish();
    }
    for (int left = missing() + syncs.length - 1; left > 0; left--) {
      code(resting());
    }
  }

  private void encode(int count) {
    int next = 0;
    for (int i = 0; i < count; i++) {
      if (block[i] != zero) {
        encoder.quiet(i - next);
        encoder.code(block[i]);
        next = i + 1;
      }
    }
    encoder.quiet(count - next);
  }
}
