package squats.model.family;

import java.util.List;
import squats.model.design.Design;
import squats.util.Bits;

/**
 * The outside of a family's codebook module. That module gives an event's word two steps later. A
 * list has a writer in its place.
 *
 * @param templates the family's folder of templates. It has {@code codebook.v.vm}, {@code
 *     codebook.h.vm} and a {@code PART.v.vm} for each part
 * @param parts further modules that the codebook's needs
 * @param stride what the framer's position grows by with each sample
 * @param tableWords the words that one sensor keeps in a table; 0 if they are computed
 * @param imaged whether that table is loaded from a ROM image, with the words in order of number
 * @param multiplies whether the register changes with every sample. The folder then also has that
 *     change as {@code gf_multiplier.v.vm}, and its proof as {@code gf_multiplier.sv.vm}
 * @param steps those of the pipeline between the first, which finds the events, and the register
 * @param codesGaps whether it needs a step without an event before each run of events
 */
public record Circuit(
    String templates,
    List<String> parts,
    int stride,
    long tableWords,
    boolean imaged,
    boolean multiplies,
    int steps,
    boolean codesGaps) {
  private static final int CODEBOOK_STEPS = 2;

  /** For codewords. */
  public Circuit(
      String templates,
      List<String> parts,
      int stride,
      long tableWords,
      boolean imaged,
      boolean multiplies) {
    this(templates, parts, stride, tableWords, imaged, multiplies, CODEBOOK_STEPS, false);
  }

  /**
   * For a list. Its folder has {@code writer.v.vm}, {@code writer.h.vm}, {@code state.h.vm} and
   * {@code writer.sv.vm} in place of a codebook's templates. Each part has its proof as {@code
   * PART.sv.vm}.
   */
  public static Circuit writer(String templates, int steps, boolean codesGaps, String... parts) {
    return new Circuit(templates, List.of(parts), 1, 0, false, false, steps, codesGaps);
  }

  /** For words that are computed from the sample's index. */
  public static Circuit computed(String templates, String... parts) {
    return new Circuit(templates, List.of(parts), 1, 0, false, false);
  }

  /** The width of the framer's position. */
  public int positionBits(Design design) {
    return Math.max(1, Bits.width((long) design.frame().longestGroup() * stride - 1));
  }
}
