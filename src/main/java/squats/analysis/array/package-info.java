/** How well a wiring names hits, on a recording or at random, and which wiring to choose. */
@NullMarked
package squats.analysis.array;

import org.jspecify.annotations.NullMarked;
