/** The schemes that the OR register is compared with. */
@NullMarked
package squats.analysis.alternatives;

import org.jspecify.annotations.NullMarked;
