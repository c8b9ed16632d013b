package squats.devices.base;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import squats.error.InputException;
import squats.hardware.cosim.Bench;
import squats.hardware.cosim.Tap;
import squats.hardware.cosim.Vectors;
import squats.hardware.cost.CostSheet;
import squats.hardware.cost.Counts;
import squats.hardware.cost.Target;
import squats.hardware.prove.Proof;
import squats.hardware.rtl.Part;
import squats.hardware.rtl.Rtl;
import squats.hardware.rtl.Unit;

/** A device's modules, and the evidence about them. It lists; the jobs do the work. */
public interface Hardware {
  Rtl rtl();

  /** Datasheets, wrappers and C. */
  List<Part> documents();

  /**
   * The sizes and offsets that surrounding logic may need, under the names of the C header's
   * macros.
   */
  Map<String, Integer> constants();

  List<Proof> proofs();

  /** What those leave out, and why. */
  default List<String> unproved() {
    return List.of();
  }

  /** Those of the testbench that ships with a top module. */
  List<Vectors> vectors(Unit top);

  /**
   * Fresh benches for the RTL in a directory. The first ends with the part that is recorded: the
   * recording if there is one, and else the codewords and random frames.
   */
  List<Bench> benches(Simulation simulation, Path directory, Tap tap);

  CostSheet costs(Target target);

  /** With any further module that a simulation of these impairments needs. */
  default Hardware under(Impairments impairments) {
    return this;
  }

  /** One of its chips alone. */
  default Hardware node(String name) {
    throw new InputException("--node", "needs a design with network.transport = \"packets\"");
  }

  /** The pieces of each of {@link #rtl}'s top modules, which the cost model prices. */
  List<Counts> pieces(Target target);
}
