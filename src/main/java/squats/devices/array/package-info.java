/** Many channels on shared wires. */
@NullMarked
package squats.devices.array;

import org.jspecify.annotations.NullMarked;
