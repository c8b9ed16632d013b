/**
 * From registers back to events. A sieve finds the codewords that fit inside a register; a decoder
 * chooses among them and says how sure it is.
 */
@NullMarked
package squats.model.decode;

import org.jspecify.annotations.NullMarked;
