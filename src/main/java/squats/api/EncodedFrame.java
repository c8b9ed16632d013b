package squats.api;

import java.math.BigInteger;
import java.util.List;

/**
 * One frame as the hardware sends it.
 *
 * @param registers in the order sent: one, one for each group, or more after a spill
 * @param overflow whether the overflow flag was set
 * @param dropped whether the hardware lost the frame, or part of it
 */
public record EncodedFrame(List<BigInteger> registers, boolean overflow, boolean dropped) {
  /** Copies the list. */
  public EncodedFrame {
    registers = List.copyOf(registers);
  }
}
