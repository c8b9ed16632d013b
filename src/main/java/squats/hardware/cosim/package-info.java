/** Co-simulation: drives the RTL in a simulator and compares every beat with the golden model. */
@NullMarked
package squats.hardware.cosim;

import org.jspecify.annotations.NullMarked;
