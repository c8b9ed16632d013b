/** What an encoder is: immutable records, and the one validation that makes them from settings. */
@NullMarked
package squats.design;

import org.jspecify.annotations.NullMarked;
