/**
 * The interface that a family of codes implements, its registry, and the validation that joins the
 * general rules with those of a kind.
 */
@NullMarked
package squats.model.family;

import org.jspecify.annotations.NullMarked;
