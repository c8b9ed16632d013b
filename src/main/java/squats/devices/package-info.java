/** The one place that chooses a design's device. Each sort has a package below. */
@NullMarked
package squats.devices;

import org.jspecify.annotations.NullMarked;
