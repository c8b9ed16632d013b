/** Arrays: many channels with a comparator each, read in every clock through shared wires. */
@NullMarked
package squats.model.array;

import org.jspecify.annotations.NullMarked;
