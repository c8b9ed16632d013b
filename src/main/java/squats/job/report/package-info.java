/** Pages for people: the report of a run. */
@NullMarked
package squats.job.report;

import org.jspecify.annotations.NullMarked;
