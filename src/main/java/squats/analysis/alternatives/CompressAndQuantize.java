package squats.analysis.alternatives;

import squats.util.SplitMix64;

/**
 * Each sensor sends rounded random projections of its samples; the receiver recovers all sensors
 * together.
 */
public record CompressAndQuantize(Sensing sensing, ScalarQuantizer quantizer, Recovery recovery)
    implements Scheme {
  @Override
  public double[] transmit(double[] frame, BinarySymmetricChannel wire, SplitMix64 random) {
    return recovery.recover(
        sensing, quantizer.transmit(sensing.project(frame), wire, random), quantizer::round);
  }
}
