/** What an encoder is: immutable records, each with the checks of its own keys. */
@NullMarked
package squats.model.design;

import org.jspecify.annotations.NullMarked;
