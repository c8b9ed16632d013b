/** Figures about the scheme: trials, plans and alternatives. */
@NullMarked
package squats.analysis;

import org.jspecify.annotations.NullMarked;
