/** The converter: from a signal value to a code, and from a word on the RTL's port to a code. */
@NullMarked
package squats.model.adc;

import org.jspecify.annotations.NullMarked;
