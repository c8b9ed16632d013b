package squats.hardware.cosim;

import java.util.function.Consumer;

/**
 * One unit's co-simulation, to be run once: a script drives it, and tells the scoreboard what is
 * due.
 */
public record Bench(Harness harness, Scoreboard<?> scoreboard, Consumer<Driver> script) {}
