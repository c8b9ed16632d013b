package squats.model.encode;

import java.util.Arrays;
import squats.model.adc.Quantizer;
import squats.model.design.Design;
import squats.model.stage.Levels;
import squats.model.stage.StageChain;
import squats.model.stage.Stages;

/** A port with one sample of one channel in a beat. */
final class SingleInput implements SensorInput {
  private final Levels written;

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

  SingleInput(Design design, Encoder encoder) {
    this.encoder = encoder;
    quantizer = new Quantizer(design.adc());
    Stages front = Stages.of(design);
    stages = StageChain.of(design.settings(), design.converter(0));
    written = new Levels(design.converter(0), design.pulses());
    atRest = new int[front.controls().size()];
    plain = !front.changeCodes();
    samples = design.frame().samples();
    zero = design.adc().zero();
    syncs = new boolean[front.window() + 1];
    Arrays.fill(syncs, true);
  }

  @Override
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

  @Override
  public void code(int code) {
    if (plain) {
      encoder.code(code);
    } else {
      code(code, atRest, true);
    }
  }

  @Override
  public void code(int code, int[] controls, boolean sync) {
    if (index == 0) {
      stages.levels().copy(written);
    }
    index = sync || index > 0 ? (index + 1) % samples : 0;
    syncs[oldest] = sync;
    oldest = (oldest + 1) % syncs.length;
    long kept = stages.push(code, controls);
    if (kept != StageChain.NOTHING_YET && (syncs[oldest] || encoder.missing() > 0)) {
      encoder.code(kept);
    }
  }

  @Override
  public int missing() {
    return plain ? encoder.missing() : (samples - index) % samples;
  }

  @Override
  public Levels written(int channel) {
    return written;
  }

  @Override
  public int lag() {
    return syncs.length - 1;
  }

  @Override
  public int resting() {
    return stages.resting();
  }

  @Override
  public void finish() {
    if (plain) {
      encoder.finish();
    }
    SensorInput.super.finish();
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
