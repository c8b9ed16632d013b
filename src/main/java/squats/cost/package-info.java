/** What a core costs: estimated from its structure, or measured with the real tools. */
@NullMarked
package squats.cost;

import org.jspecify.annotations.NullMarked;
