package squats.hardware.cost;

import java.util.List;
import squats.hardware.rtl.Port;
import squats.hardware.rtl.RtlFiles;

/** A module to measure, with the files that it needs. */
public record Top(RtlFiles rtl, String name, List<Port> ports) {
  /** A design's own top module. */
  public static Top of(RtlFiles rtl) {
    return new Top(rtl, rtl.core().name(), rtl.core().ports());
  }
}
