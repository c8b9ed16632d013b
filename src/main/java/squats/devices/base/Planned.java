package squats.devices.base;

import java.util.Optional;
import squats.util.Outcome;

/**
 * A chosen design, and the reasons for it.
 *
 * @param design the text of the design file; empty if the recording is not sparse
 */
public record Planned(Optional<String> design, Outcome outcome) {}
