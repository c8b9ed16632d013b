/**
 * The public API: make a design, then encode, decode, generate and measure. Start at {@link
 * squats.api.Squats}. With {@code squats.bounds} and {@code squats.error}, this is all that later
 * releases keep; other packages may change.
 */
@NullMarked
package squats.api;

import org.jspecify.annotations.NullMarked;
