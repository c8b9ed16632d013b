/**
 * What happens between the sensors and the decoder: merging by OR, links that fail, and bits that
 * flip.
 */
@NullMarked
package squats.network;

import org.jspecify.annotations.NullMarked;
