package squats.hardware.energy;

import java.math.BigInteger;

/** Drives a module's ports with a recording. */
public interface Workload {
  /** A module, after its reset. Its inputs start low, but for {@code m_axis_tready}. */
  interface Ports {
    /** 0 if there is no such port. */
    int width(String port);

    /** Sets an input for this clock and later ones. One that the module lacks is passed over. */
    void set(String port, BigInteger value);

    /** An output's low bits, with the inputs as they are now. */
    long get(String port);

    /** Ends this clock. */
    void clock();
  }

  /** Returns the samples that it played. */
  long play(Ports ports);
}
