/** The whole tasks for an array. */
@NullMarked
package squats.job.array;

import org.jspecify.annotations.NullMarked;
