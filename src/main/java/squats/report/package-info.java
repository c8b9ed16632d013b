/** Pages for people: the report of a run. */
@NullMarked
package squats.report;

import org.jspecify.annotations.NullMarked;
