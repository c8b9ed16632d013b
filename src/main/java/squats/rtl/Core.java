package squats.rtl;

import java.util.List;
import squats.adc.FrontEnd;
import squats.codebook.Bits;
import squats.design.Adc;
import squats.design.Design;
import squats.design.EventCodes;
import squats.design.Framing;
import squats.design.ModuleName;
import squats.design.Names;
import squats.design.RtlOptions;

/** The sizes of a design's core, which the templates, the testbench and the cost model share. */
public record Core(Design design) {
  /** The clocks from the framer's output to the codeword, for every kind of codebook. */
  private static final int CODEBOOK_LATENCY = 2;

  public String name() {
    return design.name();
  }

  /** The name of a submodule. */
  public String module(String part) {
    return design.name() + ModuleName.JOINT + part;
  }

  public Framing frame() {
    return design.frame();
  }

  public EventCodes codes() {
    return design.adc().eventCodes();
  }

  public String port() {
    return Names.of(design.adc().port());
  }

  public boolean asyncReset() {
    return design.rtl().reset() == RtlOptions.Reset.ASYNC;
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

  public int sampleBits() {
    return new FrontEnd(design.adc()).bits();
  }

  /** The width of {@code s_axis_tdata}. */
  public int inputBits() {
    return 8 * new FrontEnd(design.adc()).bytes();
  }

  public int bits() {
    return design.codebook().bits();
  }

  /** The width of {@code m_axis_tdata}. */
  public int outputBits() {
    return (bits() + 7) / 8 * 8;
  }

  public int countBits() {
    return Bits.width(frame().events());
  }

  public AdderTree adderTree() {
    return AdderTree.of(design.adc().levels());
  }

  public int adcLatency() {
    return design.adc().port() == Adc.Port.THERMOMETER ? adderTree().stages().size() : 0;
  }

  public int codebookLatency() {
    return CODEBOOK_LATENCY;
  }

  /**
   * The clocks from the edge that accepts a frame's last sample to the edge that can take its
   * register.
   */
  public int latency() {
    return adcLatency() + 1 + codebookLatency() + 1;
  }

  /** Whether the codewords are in a table. */
  public boolean stored() {
    return design.codebook().stored();
  }

  /**
   * What the framer's position grows by. A ROM's is the address of the sample's first word, which
   * saves a multiplier.
   */
  public int stride() {
    return stored() ? codes().count() : 1;
  }

  /** The position of a group's last sample. */
  public long lastPosition(int group) {
    return (frame().groupLength(group) - 1L) * stride();
  }

  public int positionBits() {
    return Math.max(1, Bits.width(lastPosition(0) + stride() - 1));
  }

  public long romWords() {
    return stored() ? (long) frame().longestGroup() * stride() : 0;
  }

  public int rankBits() {
    return Math.max(1, Bits.width(codes().count() - 1));
  }

  /** The files that the RTL reads with {@code $readmemh}. */
  public List<String> romImages() {
    return stored() ? List.of(romImage()) : List.of();
  }

  public String romImage() {
    return name() + "_rom.hex";
  }
}
