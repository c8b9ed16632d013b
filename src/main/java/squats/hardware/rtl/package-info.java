/**
 * The Verilog generator: the sizes and constants of each module, and the templates that lay them
 * out.
 */
@NullMarked
package squats.hardware.rtl;

import org.jspecify.annotations.NullMarked;
