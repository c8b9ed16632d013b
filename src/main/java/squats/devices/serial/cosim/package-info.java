/** The stimulus for a core, and the driver that gives it to the model and the RTL alike. */
@NullMarked
package squats.devices.serial.cosim;

import org.jspecify.annotations.NullMarked;
