package squats.hardware.export;

import squats.util.Names;

/** The clocks that the constraint files ask for. */
final class Clocks {
  static final double FPGA_NANOSECONDS = 10;
  static final double ASIC_NANOSECONDS = 20;

  private Clocks() {}

  /** For a datasheet, with what so many clocks last. */
  static String sentence(String what, long clocks) {
    return Names.format(
        "the constraints ask for %.0f MHz on an FPGA (.xdc) and %.0f MHz on an ASIC (.sdc). At the first, %s takes %s. squats cost --synthesize measures the highest clock",
        1000 / FPGA_NANOSECONDS,
        1000 / ASIC_NANOSECONDS,
        what,
        Names.seconds((double) clocks * FPGA_NANOSECONDS / 1e9));
  }
}
