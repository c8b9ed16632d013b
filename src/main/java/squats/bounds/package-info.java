/** The paper's bounds on the register length, and the counting bound. Part of the public API. */
@NullMarked
package squats.bounds;

import org.jspecify.annotations.NullMarked;
