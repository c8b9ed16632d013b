package squats.model.array;

import java.util.OptionalInt;
import java.util.SortedSet;
import squats.model.design.CodebookSpec;
import squats.model.design.Key;
import squats.model.design.RtlOptions;
import squats.model.design.Settings;

/**
 * A validated array. {@code ArrayRules} is the only source of one.
 *
 * @param events k, the hits in one clock that the wiring is made for
 * @param file where the wiring is listed, relative to the design file; empty if it is computed
 * @param masked the channels that are tied to no wire
 * @param maskPort whether the top module has the input {@code mask}
 * @param settings what it was made from; a kind reads its own keys there
 */
public record ArrayDesign(
    String name,
    ArraySize size,
    int events,
    String kind,
    String file,
    SortedSet<Integer> masked,
    RtlOptions rtl,
    boolean maskPort,
    Settings settings) {
  public int channels() {
    return size.channels();
  }

  ArrayDesign with(Settings others) {
    return new ArrayDesign(name, size, events, kind, file, masked, rtl, maskPort, others);
  }

  /** The wires, where the design states them. */
  public OptionalInt statedWires() {
    return settings.has(Key.BITS)
        ? OptionalInt.of((int) settings.whole(Key.BITS, 1, CodebookSpec.MAX_REGISTER_BITS))
        : OptionalInt.empty();
  }
}
