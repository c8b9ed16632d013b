/** From a model to Verilog, and the evidence about it. */
@NullMarked
package squats.hardware;

import org.jspecify.annotations.NullMarked;
