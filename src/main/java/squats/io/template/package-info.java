/** The strict Velocity engine behind every generated file. Templates lay out; Java computes. */
@NullMarked
package squats.io.template;

import org.jspecify.annotations.NullMarked;
