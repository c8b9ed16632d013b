/**
 * Whole jobs that join the model to files and tools. Commands and the public API both call these.
 */
@NullMarked
package squats.job;

import org.jspecify.annotations.NullMarked;
