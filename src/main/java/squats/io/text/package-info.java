/** Users' text as lines and cells, whatever its encoding. */
@NullMarked
package squats.io.text;

import org.jspecify.annotations.NullMarked;
