/**
 * Wirings of an array that read a channel's number as digits: Kautz-Singleton, and rows and
 * columns.
 */
@NullMarked
package squats.codes.disjunct;

import org.jspecify.annotations.NullMarked;
