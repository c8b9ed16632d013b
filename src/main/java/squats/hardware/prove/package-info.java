/** Formal proofs of the generated RTL, with Yosys and z3. */
@NullMarked
package squats.hardware.prove;

import org.jspecify.annotations.NullMarked;
