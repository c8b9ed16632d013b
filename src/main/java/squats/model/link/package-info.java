/** Between the sensors and the decoder: merging, packets, links that fail and bits that flip. */
@NullMarked
package squats.model.link;

import org.jspecify.annotations.NullMarked;
