/** Figures about the scheme: trials, plans and rivals. */
@NullMarked
package squats.analysis;

import org.jspecify.annotations.NullMarked;
