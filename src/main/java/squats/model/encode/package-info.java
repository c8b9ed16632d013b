/** The golden model of the core: samples in, registers out, bit for bit as the RTL does it. */
@NullMarked
package squats.model.encode;

import org.jspecify.annotations.NullMarked;
