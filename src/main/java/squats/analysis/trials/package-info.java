/** Measuring the scheme: errors, bit counts and Monte Carlo trials. */
@NullMarked
package squats.analysis.trials;

import org.jspecify.annotations.NullMarked;
