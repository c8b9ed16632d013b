/** Pages for people: the report of a run. */
@NullMarked
package squats.devices.serial.report;

import org.jspecify.annotations.NullMarked;
