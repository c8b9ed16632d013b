/** Codewords for events. Every construction here is frozen: a design's words may be in silicon. */
@NullMarked
package squats.codebook;

import org.jspecify.annotations.NullMarked;
