package squats.hardware.cost;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import squats.error.InputException;
import squats.hardware.energy.Workload;
import squats.hardware.rtl.Unit;
import squats.io.recording.Signal;
import squats.util.Outcome;

/** What {@code cost} says of one sort of hardware. */
public interface CostSheet {
  /** A module to synthesize, and whether to find its clock too. */
  record Subject(Unit unit, boolean clocked) {}

  /** Refuses a design that would take the tools too long. */
  List<Subject> subjects();

  /** The estimates, and beside them any measurements of the subjects. */
  Outcome outcome(Optional<MeasuredCost> measured);

  /** How a recording drives each of the subjects; it is given as so many columns. */
  default Workload workload(IntFunction<Signal> recording) {
    throw new InputException(
        "--input",
        "measures the energy of a core for sampled signals, or of a network on one chip; leave it out for this design");
  }

  /** Adds the subjects' energies to an outcome, and a link that takes so many picojoules a bit. */
  default Outcome withEnergy(Outcome costs, MeasuredCost measured, OptionalDouble link) {
    return costs;
  }
}
