/**
 * What a netlist spends on a recording: its gates are simulated, and each switch is priced with the
 * cell library.
 */
@NullMarked
package squats.hardware.energy;

import org.jspecify.annotations.NullMarked;
