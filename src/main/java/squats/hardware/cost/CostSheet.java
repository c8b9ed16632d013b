package squats.hardware.cost;

import java.util.List;
import java.util.Optional;
import squats.hardware.rtl.Unit;
import squats.util.Outcome;

/** What {@code cost} says of one sort of hardware. */
public interface CostSheet {
  /** A module to synthesize, and whether to find its clock too. */
  record Subject(Unit unit, boolean clocked) {}

  /** Refuses a design that would take the tools too long. */
  List<Subject> subjects();

  /** The estimates, and beside them any measurements of the subjects. */
  Outcome outcome(Optional<MeasuredCost> measured);
}
