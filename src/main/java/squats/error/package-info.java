/** The failures a user can cause or cure; their messages are complete. Part of the public API. */
@NullMarked
package squats.error;

import org.jspecify.annotations.NullMarked;
