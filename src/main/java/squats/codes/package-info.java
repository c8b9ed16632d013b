/**
 * A package for each family of codes. Every construction is frozen: a design's words may be in
 * silicon.
 */
@NullMarked
package squats.codes;

import org.jspecify.annotations.NullMarked;
