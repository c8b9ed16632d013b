/** Small tools that know nothing of the scheme: spelling, digests, and ordered parallel work. */
@NullMarked
package squats.base;

import org.jspecify.annotations.NullMarked;
