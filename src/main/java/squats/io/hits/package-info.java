/** The hits of an array, from a hit list or a dense recording, sorted by clock on disk. */
@NullMarked
package squats.io.hits;

import org.jspecify.annotations.NullMarked;
