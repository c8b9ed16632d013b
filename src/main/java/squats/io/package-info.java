/** Users' files, in and out. */
@NullMarked
package squats.io;

import org.jspecify.annotations.NullMarked;
