package squats.hardware.cost;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import squats.hardware.tools.Tool;

/**
 * A technology: how Yosys maps to it, what its cells count as, its block RAM and its common parts.
 */
public enum Target {
  ICE40(
      "synth_ice40",
      luts("SB_LUT4", 1),
      flipFlop("SB_DFF.*"),
      blockRams("SB_RAM40_4K.*", 1),
      uncounted("SB_CARRY")),
  ECP5(
      "synth_ecp5 -nowidelut -nodsp",
      luts("LUT4", 1),
      luts("CCU2C", 2),
      // A LUT RAM takes three slices: two to store and one for its write port.
      luts("TRELLIS_DPR16X4", 6),
      flipFlop("TRELLIS_FF"),
      blockRams("DP16KD|PDPW16KD", 1),
      uncounted("PFUMX|L6MUX21")),
  XILINX7(
      "synth_xilinx -family xc7 -flatten -noiopad -noclkbuf -nowidelut -nodsp",
      luts("LUT[1-6]|SRL16E|SRLC32E|RAM(32|64)X1S", 1),
      luts("RAM(32|64)X1D|RAM128X1S", 2),
      luts("RAM(32|64)M|RAM128X1D|RAM256X1S", 4),
      flipFlop("FD[RSCP]E(_1)?"),
      // Blocks are counted in halves of 18 kbit.
      blockRams("RAMB18E1", 1),
      blockRams("RAMB36E1", 2),
      uncounted("INV|CARRY4|MUXF[78]|GND|VCC")),
  /** Its cells are Yosys's own, before the library's replace them; their area comes later. */
  ASIC(
      "synth -flatten",
      flipFlop("\\$_(S|AL)?DFF.*"),
      uncounted("\\$_(BUF|NOT|N?AND|N?OR|XN?OR|ANDNOT|ORNOT|N?MUX|AOI[34]|OAI[34])_"));

  /** The area of NAND2X1 in the OSU 0.18 um cells, in square micrometres. */
  public static final double GATE_AREA = 24;

  /** A part is taken to be full when this share of its LUTs is used. */
  private static final double USABLE = 0.85;

  /** What one cell with such a name counts as. */
  private record Cell(String names, int luts, int flipFlops, int blockRams) {}

  /** A part, with its LUTs (each has a flip-flop) and its block RAMs. */
  public record Fpga(String name, int luts, int blockRams) {}

  /**
   * One way to use a block RAM, or some LUTs as a RAM.
   *
   * @param lane the bits that can be written alone
   * @param blocks how many of the counted blocks it is
   * @param price the weight that Yosys gives it
   */
  record RamShape(int depth, int width, int lane, int blocks, int luts, int price) {}

  private final String synthesis;

  @SuppressWarnings("ImmutableEnumChecker") // An unmodifiable list of records.
  private final List<Cell> cells;

  Target(String synthesis, Cell... cells) {
    this.synthesis = synthesis;
    this.cells = List.of(cells);
  }

  /** The Yosys command, without the top module. */
  public String synthesis() {
    return synthesis;
  }

  /** About what the logic of one LUT with four inputs takes, in the target's own unit. */
  public double lutArea() {
    return switch (this) {
      case ICE40, ECP5 -> 1;
      case XILINX7 -> 0.8;
      case ASIC -> 3 * GATE_AREA;
    };
  }

  /** The inputs of a look-up table. */
  int tableInputs() {
    return this == XILINX7 ? 6 : 4;
  }

  /** The tool that finds the clock, if there is one. */
  public Optional<Tool> timingTool() {
    return switch (this) {
      case ICE40 -> Optional.of(Tool.NEXTPNR);
      case ASIC -> Optional.of(Tool.STA);
      case ECP5, XILINX7 -> Optional.empty();
    };
  }

  /** What one cell counts as; empty for a cell that is not known here. */
  public Optional<Resources> weight(String name) {
    return cells.stream()
        .filter(cell -> name.matches(cell.names()))
        .findFirst()
        .map(cell -> new Resources(cell.luts(), cell.flipFlops(), cell.blockRams()));
  }

  List<RamShape> ramShapes() {
    return switch (this) {
      case ICE40 ->
          // The write port can stay wide, with a mask for each bit, whatever the read port is.
          Stream.of(2, 4, 8, 16)
              .map(width -> new RamShape(4096 / width, width, 1, 1, 0, 64))
              .toList();
      case ECP5 ->
          Stream.concat(
                  Stream.of(new RamShape(16, 4, 4, 0, 6, 4)),
                  shapes(16_384, 1, 128, 1, 2, 4, 9, 18, 36))
              .toList();
      case XILINX7 ->
          Stream.of(
                  Stream.of(new RamShape(32, 6, 6, 0, 4, 8), new RamShape(64, 3, 3, 0, 4, 8)),
                  shapes(16_384, 1, 129, 1, 2, 4, 9, 18, 36),
                  shapes(32_768, 2, 257, 1, 2, 4, 9, 18, 36, 72),
                  shapes(65_536, 4, 513, 1))
              .flatMap(s -> s)
              .toList();
      case ASIC -> List.of();
    };
  }

  /** The smallest common part with room to spare for these resources. */
  public Optional<Fpga> smallestPart(Resources total) {
    return parts().stream()
        .filter(
            d ->
                Math.max(total.logic(), (double) total.flipFlops()) <= USABLE * d.luts()
                    && total.blockRams() <= d.blockRams())
        .findFirst();
  }

  /** Common parts, smallest first. */
  public List<Fpga> parts() {
    return switch (this) {
      case ICE40 ->
          List.of(
              new Fpga("iCE40 LP384", 384, 0),
              new Fpga("iCE40 HX1K", 1280, 16),
              new Fpga("iCE40 HX4K", 3520, 20),
              new Fpga("iCE40 UP5K", 5280, 30),
              new Fpga("iCE40 HX8K", 7680, 32));
      case ECP5 ->
          List.of(
              new Fpga("ECP5 LFE5U-12", 12_000, 32),
              new Fpga("ECP5 LFE5U-25", 24_000, 56),
              new Fpga("ECP5 LFE5U-45", 44_000, 108),
              new Fpga("ECP5 LFE5U-85", 84_000, 208));
      case XILINX7 ->
          List.of(
              new Fpga("Spartan-7 XC7S6", 3750, 10),
              new Fpga("Spartan-7 XC7S15", 8000, 20),
              new Fpga("Spartan-7 XC7S25", 14_600, 90),
              new Fpga("Artix-7 XC7A35T", 20_800, 100),
              new Fpga("Artix-7 XC7A100T", 63_400, 270),
              new Fpga("Artix-7 XC7A200T", 134_600, 730));
      case ASIC -> List.of();
    };
  }

  private static Cell luts(String names, int luts) {
    return new Cell(names, luts, 0, 0);
  }

  private static Cell flipFlop(String names) {
    return new Cell(names, 0, 1, 0);
  }

  private static Cell blockRams(String names, int blocks) {
    return new Cell(names, 0, 0, blocks);
  }

  private static Cell uncounted(String names) {
    return new Cell(names, 0, 0, 0);
  }

  private static Stream<RamShape> shapes(int deepest, int units, int price, int... widths) {
    return IntStream.range(0, widths.length)
        .mapToObj(
            i -> new RamShape(deepest >> i, widths[i], Math.min(widths[i], 9), units, 0, price));
  }
}
