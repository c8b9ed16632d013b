package squats.devices.serial.core;

import java.util.List;
import squats.hardware.rtl.Port;
import squats.model.design.Design;

/**
 * What a front end hands the plain core besides a code, on the port {@code mark}.
 *
 * @param marksEvents whether one bit says which samples are events, whatever their codes
 * @param measureBits those that go into each entry of a list
 */
public record Inlet(boolean marksEvents, int measureBits) {
  static final Inlet BARE = new Inlet(false, 0);

  static Inlet of(Design design) {
    return new Inlet(design.pulses().waveform(), design.measures().bits());
  }

  public int markBits() {
    return marksEvents ? 1 : measureBits;
  }

  List<Port> ports() {
    String meaning = marksEvents ? "with a sample: it is an event" : "with a peak: its measures";
    return markBits() == 0 ? List.of() : List.of(Port.in("mark", markBits(), meaning));
  }
}
