/** Sensors and relays that are chips of their own, joined by packets. */
@NullMarked
package squats.devices.chips;

import org.jspecify.annotations.NullMarked;
