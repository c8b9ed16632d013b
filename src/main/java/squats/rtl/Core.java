package squats.rtl;

import java.util.List;
import java.util.stream.IntStream;
import squats.adc.FrontEnd;
import squats.base.Names;
import squats.codebook.Bits;
import squats.design.Adc;
import squats.design.Design;
import squats.design.EventCodes;
import squats.design.Framing;
import squats.design.ModuleName;
import squats.design.RtlOptions;
import squats.design.Topology;
import squats.encoder.Packets;

/** The sizes of a design's core, which the templates, the testbench and the cost model share. */
public record Core(Design design) {
  /** The clocks from the framer's output to the codeword, for every kind of codebook. */
  private static final int CODEBOOK_LATENCY = 2;

  private static final int NUMBER_BITS = 16;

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

  public RtlOptions options() {
    return design.rtl();
  }

  /** The ports of the top module. */
  public List<Port> ports() {
    return Port.of(this);
  }

  /** Whether a FIFO takes the registers, and drops frames when it is full. */
  public boolean buffered() {
    return options().fifoDepth() > 0;
  }

  /** Whether registers leave as packets of narrow beats. */
  public boolean framed() {
    return options().outputBits() > 0;
  }

  /** Whether anything follows the core, or a network's last relay. */
  public boolean outputStage() {
    return buffered() || framed();
  }

  /** The width of the top module's {@code m_axis_tdata}. */
  public int beatBits() {
    return framed() ? options().outputBits() : outputBits();
  }

  /** The beats that a register takes. */
  public int beats() {
    return framed() ? 8 * new Packets(bits(), beatBits() / 8, 0).bytes() / beatBits() : 1;
  }

  public int userBits() {
    return buffered() ? 2 : 1;
  }

  public int fifoAddressBits() {
    return Bits.width(options().fifoDepth() - 1);
  }

  /** Whether the FIFO is in block RAM; a short one is in flip-flops. */
  public boolean fifoInRam() {
    return options().fifoDepth() >= 8;
  }

  /** The module that makes whole registers: the core, or the network of cores. */
  public String sourceModule() {
    return !outputStage() ? name() : module(network() ? "network" : "core");
  }

  /** Whether the codebook is a memory that is loaded from an image. */
  public boolean imaged() {
    return stored() && options().rom() == RtlOptions.Rom.IMAGE;
  }

  /** Whether a sensor's core is told its number by a parameter. */
  public boolean numbered() {
    return network() && !imaged();
  }

  /** The clocks from the input port to the framer. */
  public int frontLatency() {
    return adcLatency() + (options().thresholdPort() ? 1 : 0);
  }

  /** The bits that count from 0 to this value, and at least one. */
  public int counterBits(long max) {
    return Math.max(1, Bits.width(max));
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

  /** The bits of the register. */
  public int bits() {
    return design.registerBits();
  }

  /** The bits of a codeword; groups of levels each have a part of the register of this size. */
  public int wordBits() {
    return design.codebook().bits();
  }

  /** The low bits of a code that choose its group of levels. */
  public int levelGroupBits() {
    return Bits.width(design.levelGroups() - 1);
  }

  /** The codes that the codebook sees, and their bits. */
  public EventCodes bookCodes() {
    return design.bookCodes();
  }

  public int bookCodeBits() {
    return codeBits() - levelGroupBits();
  }

  public int groupBits() {
    return Bits.width(frame().groups() - 1);
  }

  /** How many of a frame's groups are one sample longer than the rest. */
  public int longGroups() {
    return frame().samples() % frame().groups();
  }

  public int lastGroup() {
    return frame().groups() - 1;
  }

  /** A link whose number leads a relay's by more than this, modulo its width, is behind. */
  public long furthestLead() {
    return (1L << (NUMBER_BITS - 1)) - 1;
  }

  public int sensors() {
    return design.network().sensors();
  }

  public int sensorBits() {
    return Bits.width(sensors() - 1);
  }

  /** Whether the top level is a network of cores and relays. */
  public boolean network() {
    return design.network().distributed();
  }

  public Topology topology() {
    return design.network().topology();
  }

  /** The module of one sensor's core. */
  public String sensorModule() {
    return network() ? module("sensor") : sourceModule();
  }

  /** The bits of the register numbers on a link. */
  public int numberBits() {
    return NUMBER_BITS;
  }

  /** A register in whole bytes. */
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
    return frontLatency() + 1 + codebookLatency() + 1;
  }

  /** The same to the top module's first beat, with an empty FIFO, equal clocks and no relay. */
  public int outputLatency() {
    return latency() + (!buffered() ? 0 : options().twoClocks() ? 4 : 2);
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
    return stored() ? bookCodes().count() : 1;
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
    return Math.max(1, Bits.width(bookCodes().count() - 1));
  }

  /** The files that the RTL reads with {@code $readmemh}. */
  public List<String> romImages() {
    return IntStream.range(0, imaged() ? sensors() : 0).mapToObj(this::romImage).toList();
  }

  public String romImage(int sensor) {
    return network() ? romPrefix() + sensor + ".hex" : name() + "_rom.hex";
  }

  /** What the paths of a network's ROM images start with. */
  public String romPrefix() {
    return name() + "_rom_";
  }
}
