/** The schemes that the OR register is compared with. */
@NullMarked
package squats.analysis.rivals;

import org.jspecify.annotations.NullMarked;
