/**
 * The stages of a front end. Each has its model and its cost here, and its Verilog and C in {@code
 * templates/stages}.
 */
@NullMarked
package squats.stages;

import org.jspecify.annotations.NullMarked;
