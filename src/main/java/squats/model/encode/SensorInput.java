package squats.model.encode;

import java.util.Arrays;
import squats.model.adc.PulseStages;
import squats.model.adc.Quantizer;
import squats.model.design.Design;

/**
 * A sensor from its input port on: the pulse stages, if the design has any, and then its encoder.
 */
public final class SensorInput {
  /** Each stage takes this many samples in turn, as short loops are faster than one long one. */
  private static final int BLOCK = 512;

  private final Encoder encoder;
  private final Quantizer quantizer;
  private final PulseStages stages;
  private final boolean plain;
  private final int samples;
  private final int zero;

  /** The values of frame_sync that travel beside the samples of the window. */
  private final boolean[] syncs;

  private final int[] block = new int[BLOCK];
  private int oldest;
  private int index;

  public SensorInput(Design design, Encoder encoder) {
    this.encoder = encoder;
    quantizer = new Quantizer(design.adc());
    stages = new PulseStages(design.adc(), design.pulses());
    plain = !design.pulses().any();
    samples = design.frame().samples();
    zero = design.adc().zero();
    syncs = new boolean[design.pulses().window() + 1];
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
    code(code, 0, true);
  }

  /** Takes a code with the values of the ports threshold and frame_sync. */
  public void code(int code, int threshold, boolean sync) {
    if (plain) {
      encoder.code(code, threshold, sync);
      return;
    }
    index = sync || index > 0 ? (index + 1) % samples : 0;
    syncs[oldest] = sync;
    oldest = (oldest + 1) % syncs.length;
    int kept = stages.push(code, threshold);
    if (kept != PulseStages.NOTHING_YET) {
      encoder.code(kept, 0, syncs[oldest]);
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
      return;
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
