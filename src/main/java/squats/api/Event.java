package squats.api;

/**
 * A sample that is off the baseline.
 *
 * @param sensor its sensor, from 0
 * @param index its place in the frame, from 0
 * @param code its converter code
 * @param value what the code stands for, in the signal's units
 */
public record Event(int sensor, int index, int code, double value) {}
