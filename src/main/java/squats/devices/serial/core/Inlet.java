package squats.devices.serial.core;

import java.util.List;
import squats.hardware.rtl.Port;
import squats.model.design.Design;
import squats.model.design.Intake;
import squats.model.family.Kinds;
import squats.util.Bits;

/**
 * What a front end hands the plain core besides a code, on the port {@code mark}. Its fields are in
 * the order of these components, the lowest first.
 *
 * @param marksEvents whether one bit says which samples are events, whatever their codes
 * @param measureBits those that go into each entry of a list
 * @param indexBits those of a sample's index, if samples are left out
 * @param strides whether two bits say instead how many samples this one stands for: 1, a beat's, or
 *     a leap's
 * @param sequenced whether two bits say that the frame ends, and that it is lost
 * @param counted whether the core reports each event, for a counter
 */
public record Inlet(
    boolean marksEvents,
    int measureBits,
    int indexBits,
    boolean strides,
    boolean sequenced,
    boolean counted) {
  static final Inlet BARE = new Inlet(false, 0, 0, false, false, false);

  static Inlet of(Design design) {
    Intake intake = design.intake();
    boolean strides = intake.parallel() && Kinds.laneQueue(design).strides();
    return new Inlet(
        design.pulses().waveform() || (intake.parallel() && !design.pulses().peaks()),
        design.measures().bits(),
        intake.parallel() && !strides ? Bits.width(design.frame().samples() - 1L) : 0,
        strides,
        intake.sequenced(),
        intake.controlled());
  }

  public int placeOffset() {
    return marksEvents ? 1 : measureBits;
  }

  /** Those of the index or the stride. */
  public int placeBits() {
    return strides ? 2 : indexBits;
  }

  public int endsOffset() {
    return placeOffset() + placeBits();
  }

  public int lostOffset() {
    return endsOffset() + 1;
  }

  public int markBits() {
    return endsOffset() + (sequenced ? 2 : 0);
  }

  List<Port> ports() {
    return markBits() == 0
        ? List.of()
        : List.of(Port.in("mark", markBits(), "with a sample: what the front end has found of it"));
  }
}
