/** Reading users' files whatever their encoding, and writing ours whole or not at all. */
@NullMarked
package squats.files;

import org.jspecify.annotations.NullMarked;
