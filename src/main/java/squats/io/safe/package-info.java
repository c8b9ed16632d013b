/** Inputs that can be read twice, and outputs that appear whole or not at all. */
@NullMarked
package squats.io.safe;

import org.jspecify.annotations.NullMarked;
