/** The scheme itself, bit for bit. It knows nothing of files, templates or processes. */
@NullMarked
package squats.model;

import org.jspecify.annotations.NullMarked;
