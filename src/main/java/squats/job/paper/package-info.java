/** The paper's numerical study, redone, and its page. */
@NullMarked
package squats.job.paper;

import org.jspecify.annotations.NullMarked;
