/** Small tools that know nothing of the scheme: bits, the random generator, text and threads. */
@NullMarked
package squats.util;

import org.jspecify.annotations.NullMarked;
