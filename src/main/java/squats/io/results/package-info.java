/** Decoded events and signals, and tables of figures. */
@NullMarked
package squats.io.results;

import org.jspecify.annotations.NullMarked;
