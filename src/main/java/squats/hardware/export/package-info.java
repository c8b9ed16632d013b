/**
 * The files that fit a core into a project: packaging, constraints, a C encoder and a datasheet.
 */
@NullMarked
package squats.hardware.export;

import org.jspecify.annotations.NullMarked;
