/** Codebooks in a ROM: the paper's, one of constant weight, and the user's own. */
@NullMarked
package squats.codes.stored;

import org.jspecify.annotations.NullMarked;
