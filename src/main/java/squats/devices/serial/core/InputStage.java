package squats.devices.serial.core;

import squats.model.adc.FrontEnd;
import squats.model.design.Adc;
import squats.model.design.Design;
import squats.model.stage.Stage;
import squats.model.stage.Stages;
import squats.util.Names;

/** The sizes of a core from its input port to the framer. */
public record InputStage(Design design, Stages stages) {
  /** The form of a sample, as the design file spells it. */
  public String port() {
    return Names.of(design.adc().port());
  }

  /** The width of {@code s_axis_tdata}. */
  public int portBits() {
    return design.intake().lanes() * laneBits();
  }

  /** One sample's share of that. */
  public int laneBits() {
    return 8 * new FrontEnd(design.adc()).bytes();
  }

  /** The same without its padding. */
  public int sampleBits() {
    return new FrontEnd(design.adc()).bits();
  }

  /** The same with the controls and the sync that come with a sample. */
  public int bitsWithControls() {
    return sampleBits()
        + stages.controls().stream().mapToInt(Stage.Control::bits).sum()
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
    return adcLatency() + stages.latency();
  }

  /** The clocks from the input port to a stage. */
  public int latencyBefore(Stage stage) {
    return adcLatency() + stages.before(stage).latency();
  }
}
