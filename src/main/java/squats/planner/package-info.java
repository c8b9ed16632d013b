/** Choosing a design: from numbers, or from a recording. */
@NullMarked
package squats.planner;

import org.jspecify.annotations.NullMarked;
