/** The syndrome register: Reed-Solomon syndromes that add by XOR, and their algebraic decoder. */
@NullMarked
package squats.codes.syndrome;

import org.jspecify.annotations.NullMarked;
