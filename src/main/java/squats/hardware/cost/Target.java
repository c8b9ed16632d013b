package squats.hardware.cost;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A technology: how Yosys maps to it, what its cells count as, its block RAM and its common parts.
 */
public enum Target {
  ICE40("synth_ice40", "SB_LUT4", "SB_DFF.*", "SB_RAM40_4K.*"),
  ECP5("synth_ecp5 -nowidelut", "LUT4|CCU2C", "TRELLIS_FF", "DP16KD|PDPW16KD"),
  XILINX7(
      "synth_xilinx -family xc7 -flatten -noiopad -noclkbuf",
      "LUT[1-6]|SRL.*|RAM(32|64|128|256).*",
      "FD[RSCP]E.*",
      "RAMB(18|36)E1"),
  ASIC("synth -flatten", "", "", "");

  /** A part, with its LUTs (each has a flip-flop) and its block RAMs. */
  public record Device(String name, int luts, int blockRams) {}

  /**
   * One way to use a block RAM as a ROM.
   *
   * @param units how many of the counted blocks it is
   * @param price the weight that Yosys gives it
   */
  record RamShape(int depth, int width, int units, int price) {}

  private final String synthesis;
  private final String lutCells;
  private final String flipFlopCells;
  private final String ramCells;

  Target(String synthesis, String lutCells, String flipFlopCells, String ramCells) {
    this.synthesis = synthesis;
    this.lutCells = lutCells;
    this.flipFlopCells = flipFlopCells;
    this.ramCells = ramCells;
  }

  /** The Yosys command, without the top module. */
  public String synthesis() {
    return synthesis;
  }

  /** An ECP5 carry cell takes two LUTs; a Xilinx memory cell of M form takes four. */
  int luts(String cell) {
    return !cell.matches(lutCells)
        ? 0
        : cell.equals("CCU2C") ? 2 : cell.matches("RAM\\d+M") ? 4 : 1;
  }

  int flipFlops(String cell) {
    return cell.matches(flipFlopCells) ? 1 : 0;
  }

  /** Xilinx blocks are counted in halves of 18 kbit. */
  int blockRams(String cell) {
    return !cell.matches(ramCells) ? 0 : cell.equals("RAMB36E1") ? 2 : 1;
  }

  List<RamShape> ramShapes() {
    return switch (this) {
      case ICE40 -> shapes(2048, 1, 64, 2, 4, 8, 16).toList();
      case ECP5 -> shapes(16_384, 1, 128, 1, 2, 4, 9, 18, 36).toList();
      case XILINX7 ->
          Stream.of(
                  shapes(16_384, 1, 129, 1, 2, 4, 9, 18, 36),
                  shapes(32_768, 2, 257, 1, 2, 4, 9, 18, 36, 72),
                  shapes(65_536, 4, 513, 1))
              .flatMap(s -> s)
              .toList();
      case ASIC -> List.of();
    };
  }

  /** Common parts, smallest first. */
  public List<Device> devices() {
    return switch (this) {
      case ICE40 ->
          List.of(
              new Device("iCE40 LP384", 384, 0),
              new Device("iCE40 HX1K", 1280, 16),
              new Device("iCE40 HX4K", 3520, 20),
              new Device("iCE40 UP5K", 5280, 30),
              new Device("iCE40 HX8K", 7680, 32));
      case ECP5 ->
          List.of(
              new Device("ECP5 LFE5U-12", 12_000, 32),
              new Device("ECP5 LFE5U-25", 24_000, 56),
              new Device("ECP5 LFE5U-45", 44_000, 108),
              new Device("ECP5 LFE5U-85", 84_000, 208));
      case XILINX7 ->
          List.of(
              new Device("Spartan-7 XC7S6", 3750, 10),
              new Device("Spartan-7 XC7S15", 8000, 20),
              new Device("Spartan-7 XC7S25", 14_600, 90),
              new Device("Artix-7 XC7A35T", 20_800, 100),
              new Device("Artix-7 XC7A100T", 63_400, 270),
              new Device("Artix-7 XC7A200T", 134_600, 730));
      case ASIC -> List.of();
    };
  }

  private static Stream<RamShape> shapes(int deepest, int units, int price, int... widths) {
    return IntStream.range(0, widths.length)
        .mapToObj(i -> new RamShape(deepest >> i, widths[i], units, price));
  }
}
