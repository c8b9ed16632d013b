package squats.model.encode;

import squats.model.design.Framing;
import squats.model.design.RtlOptions;
import squats.model.design.Settings;

/** What dumps, packets and captures need to know of a design's registers, whatever makes them. */
public interface RegisterStream {
  /** The width of a register's time in the hardware. */
  int TIME_BITS = 48;

  long TIME_MASK = (1L << TIME_BITS) - 1;

  Settings settings();

  /** Sixteen hex digits of a SHA-256 over all that decoding depends on. */
  String fingerprint();

  /** The width of a register. */
  int bits();

  Framing frame();

  /** T. A frame has so many samples of each channel. */
  default int instants() {
    return frame().samples();
  }

  /** Whether {@code m_axis_tuser} has a bit for dropped frames. */
  default boolean marksDrops() {
    return rtl().fifoDepth() > 0;
  }

  RtlOptions rtl();

  /** The sensors that a register can name as absent. */
  int sensors();

  /** Whether each packet ends in check bits over all of it. */
  boolean hasEcc();

  /** Whether quiet frames are left out, and so each register comes with its time. */
  boolean timed();
}
