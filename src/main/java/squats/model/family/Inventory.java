package squats.model.family;

import java.util.Map;
import squats.model.stage.Feature;

/**
 * The counts from which a codebook module's cost is estimated.
 *
 * @param flipFlops without those that hold a table's output
 * @param liveBits the bits that some word sets; synthesis removes the others from the register
 * @param density the share of ones in those bits, which prices a table in plain logic
 */
public record Inventory(Map<Feature, Double> logic, long flipFlops, int liveBits, double density) {}
