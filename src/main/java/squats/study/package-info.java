/** Measuring the scheme: errors, bit counts and Monte Carlo trials. */
@NullMarked
package squats.study;

import org.jspecify.annotations.NullMarked;
