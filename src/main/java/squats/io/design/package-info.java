/** Design files, and codebooks as CSV. */
@NullMarked
package squats.io.design;

import org.jspecify.annotations.NullMarked;
