/** The failures a user can cause or cure. Their messages are complete as they stand. */
@NullMarked
package squats.error;

import org.jspecify.annotations.NullMarked;
