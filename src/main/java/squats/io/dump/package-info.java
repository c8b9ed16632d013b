/** Registers in files: dumps, raw packets and the exports of logic analysers. */
@NullMarked
package squats.io.dump;

import org.jspecify.annotations.NullMarked;
