/**
 * The public API: load a design, encode, decode and generate. Start at {@link squats.api.Squats}.
 * With {@code squats.bounds} and {@code squats.error}, this is all that later releases keep; other
 * packages may change.
 */
@NullMarked
package squats.api;

import org.jspecify.annotations.NullMarked;
