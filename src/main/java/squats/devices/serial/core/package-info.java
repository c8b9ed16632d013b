/** One sensor's pipeline, as its templates and its cost model see it. */
@NullMarked
package squats.devices.serial.core;

import org.jspecify.annotations.NullMarked;
