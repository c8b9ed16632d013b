/** The codebook that is computed from the event, and sifted without being listed. */
@NullMarked
package squats.codes.hashed;

import org.jspecify.annotations.NullMarked;
