package squats.devices.serial.core;

import squats.model.design.Design;
import squats.model.family.Circuit;
import squats.util.Bits;

/** The counters that keep a core's place in the frame and its count of events. */
public record FramerStage(Design design, Circuit circuit) {
  /** What the position grows by with each sample. */
  public int stride() {
    return circuit.stride();
  }

  public int positionBits() {
    return circuit.positionBits(design);
  }

  /** The position of a group's last sample. */
  public long lastPosition(int group) {
    return (design.frame().groupLength(group) - 1L) * stride();
  }

  public int countBits() {
    return Bits.width(design.frame().events());
  }

  public int groupBits() {
    return Bits.width(lastGroup());
  }

  public int lastGroup() {
    return design.frame().groups() - 1;
  }

  /** How many of a frame's groups are one sample longer than the rest. */
  public int longGroups() {
    return design.frame().samples() % design.frame().groups();
  }

  /** The low bits of a code that choose its group of levels. */
  public int levelGroupBits() {
    return Bits.width(design.levelGroups() - 1);
  }
}
