/** Readers of recordings. A file is read right or refused with the place and the cause. */
@NullMarked
package squats.io.recording;

import org.jspecify.annotations.NullMarked;
