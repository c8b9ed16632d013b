/** What every codebook is: a word for each event, and a sieve for the words that fit a register. */
@NullMarked
package squats.model.codebook;

import org.jspecify.annotations.NullMarked;
