/** The command line: a class for each command, which reads its options and calls a job. */
@NullMarked
package squats.cli;

import org.jspecify.annotations.NullMarked;
