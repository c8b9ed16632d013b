/** The files that squats defines: design, register dump, codebook CSV and events CSV. */
@NullMarked
package squats.formats;

import org.jspecify.annotations.NullMarked;
