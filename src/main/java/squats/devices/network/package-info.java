/** Sensors and relays on one chip: a network that stalls, and one that keeps time. */
@NullMarked
package squats.devices.network;

import org.jspecify.annotations.NullMarked;
