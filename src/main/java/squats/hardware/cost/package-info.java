/** What a core costs: estimated from its structure, or measured with the real tools. */
@NullMarked
package squats.hardware.cost;

import org.jspecify.annotations.NullMarked;
