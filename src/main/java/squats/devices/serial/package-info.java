/** A single core for sampled signals. Networks and chips build on it. */
@NullMarked
package squats.devices.serial;

import org.jspecify.annotations.NullMarked;
