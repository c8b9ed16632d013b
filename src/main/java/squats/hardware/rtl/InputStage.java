package squats.hardware.rtl;

import squats.model.adc.FrontEnd;
import squats.model.design.Adc;
import squats.model.design.Design;
import squats.util.Names;

/** The sizes of a core from its input port to the framer. */
public record InputStage(Design design) {
  private static final int TRACKER_LATENCY = 2;
  private static final int PEAK_LATENCY = 4;

  /** The form of a sample, as the design file spells it. */
  public String port() {
    return Names.of(design.adc().port());
  }

  /** The width of {@code s_axis_tdata}. */
  public int portBits() {
    return 8 * new FrontEnd(design.adc()).bytes();
  }

  /** The same without its padding. */
  public int sampleBits() {
    return new FrontEnd(design.adc()).bits();
  }

  /** The same with the threshold and the sync that come with a sample. */
  public int bitsWithControls() {
    return sampleBits()
        + (design.rtl().thresholdPort() ? codeBits() : 0)
        + (design.rtl().frameSync() ? 1 : 0);
  }

  public int codeBits() {
    return design.adc().codeBits();
  }

  /** Whether every word of {@link #codeBits} bits is a code. */
  public boolean codesFillPort() {
    return design.adc().levels() == (1 << codeBits()) - 1;
  }

  public long signBit() {
    return 1L << (codeBits() - 1);
  }

  public AdderTree adderTree() {
    return AdderTree.of(design.adc().levels());
  }

  public int adcLatency() {
    return design.adc().port() == Adc.Interface.THERMOMETER ? adderTree().stages().size() : 0;
  }

  /** The clocks from the input port to the framer. */
  public int latency() {
    return trackedLatency()
        + (design.rtl().thresholdPort() ? 1 : 0)
        + (design.pulses().peaks() ? PEAK_LATENCY : 0);
  }

  /** The clocks from a sample to its height over the baseline. */
  public int trackedLatency() {
    return adcLatency() + (design.pulses().tracking() > 0 ? TRACKER_LATENCY : 0);
  }

  /**
   * The signed width of a moving baseline and a height over it. The quickest tracker overshoots
   * most.
   */
  public int heightBits() {
    return codeBits() + (design.pulses().tracking() == 1 ? 3 : 2);
  }
}
