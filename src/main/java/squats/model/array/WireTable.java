package squats.model.array;

import java.util.List;

/**
 * A wiring as a file lists it.
 *
 * @param words each channel's wires, rising
 * @param names the wires' names; empty if they have none
 * @param doubts what the file leaves open
 */
public record WireTable(int wires, List<int[]> words, List<String> names, List<String> doubts) {
  /** The most channels times wires in a table. */
  public static final long MAX_CELLS = 1L << 26;
}
