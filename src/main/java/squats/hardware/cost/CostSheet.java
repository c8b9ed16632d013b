package squats.hardware.cost;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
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

  /** The columns of a recording that drives the subjects. */
  default int columns() {
    throw noEnergy();
  }

  /** How it drives each of them. */
  default Workload workload(Signal recording) {
    throw noEnergy();
  }

  private static InputException noEnergy() {
    return new InputException(
        "--input",
        "measures the energy of a core for sampled signals, or of a network on one chip; leave it out for this design");
  }

  /** Adds the subjects' energies to an outcome, and a link that takes so many picojoules a bit. */
  default Outcome withEnergy(
      Outcome costs, MeasuredCost measured, Signal recording, OptionalDouble link) {
    return costs;
  }
}
