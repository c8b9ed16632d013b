package squats.codes.syndrome;

import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import squats.model.array.ArrayDesign;
import squats.model.array.ArraySize;
import squats.model.array.WireMap;
import squats.model.array.WireTable;
import squats.model.design.Key;
import squats.model.design.Settings;
import squats.model.family.ArrayKind;

/** The kind {@code syndrome} for an array. */
final class XorKind implements ArrayKind {
  /** Past this, the wires are sums of too many moments. */
  private static final int MOST_EVENTS = 31;

  @Override
  public String name() {
    return "syndrome";
  }

  @Override
  public Set<Key> keys() {
    return Set.of(Key.PIPELINE);
  }

  @Override
  public Role role() {
    return Role.FOR_HELD_HITS;
  }

  @Override
  public WireMap wire(ArrayDesign design, Supplier<WireTable> file) {
    Settings settings = design.settings();
    return new XorWiring(
        design.size(),
        (int) settings.whole(Key.EVENTS, 1, MOST_EVENTS),
        settings.count(Key.PIPELINE, 0, MomentTree.mostStages(new Tiles(design.size())), 0),
        CheckBits.RATE);
  }

  @Override
  public List<Variant> variants(ArraySize size, Settings base) {
    return IntStream.rangeClosed(1, Math.min(MOST_EVENTS, size.channels()))
        .mapToObj(
            events ->
                new Variant(
                    base.with(Key.KIND, name()).with(Key.EVENTS, events),
                    new XorWiring(size, events, 0, CheckBits.RATE).wires(),
                    events))
        .toList();
  }
}
