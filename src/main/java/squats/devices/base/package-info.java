/** What every device gives the jobs, and what they ask of it. */
@NullMarked
package squats.devices.base;

import org.jspecify.annotations.NullMarked;
