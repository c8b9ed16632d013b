/** Choosing a design: from numbers, or from a recording. */
@NullMarked
package squats.analysis.plan;

import org.jspecify.annotations.NullMarked;
