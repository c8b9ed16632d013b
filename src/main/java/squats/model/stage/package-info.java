/** The front end: the stages that a sensor's codes pass on their way to the encoder. */
@NullMarked
package squats.model.stage;

import org.jspecify.annotations.NullMarked;
