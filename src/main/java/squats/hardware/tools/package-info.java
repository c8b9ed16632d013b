/** Outside programs: finding them, running them under a time limit, and caching what they build. */
@NullMarked
package squats.hardware.tools;

import org.jspecify.annotations.NullMarked;
