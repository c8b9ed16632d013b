/**
 * Zero suppression with no codewords: a plain list of events, and one packed into variable-length
 * codes.
 */
@NullMarked
package squats.codes.list;

import org.jspecify.annotations.NullMarked;
