/** The schemes that the OR register is compared with. */
@NullMarked
package squats.baseline;

import org.jspecify.annotations.NullMarked;
