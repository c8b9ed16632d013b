package squats.model.array;

import java.util.List;

/**
 * A wiring as a file lists it.
 *
 * @param words each channel's wires, rising
 * @param names the wires' names; empty if they have none
 */
public record WireTable(int wires, List<int[]> words, List<String> names) {
  /** The most channels times wires in a table. */
  public static final long MAX_CELLS = 1L << 26;
}
