package squats.analysis.alternatives;

import squats.util.SplitMix64;

/** A way to send a frame in a fixed number of bits. Any number of threads may share one. */
public interface Scheme {
  /** What the receiver makes of a frame, which holds each sensor's samples in turn. */
  double[] transmit(double[] frame, BinarySymmetricChannel wire, SplitMix64 random);
}
