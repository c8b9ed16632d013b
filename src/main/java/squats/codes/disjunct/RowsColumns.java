package squats.codes.disjunct;

import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import squats.model.array.ArrayDesign;
import squats.model.array.ArraySize;
import squats.model.array.WireMap;
import squats.model.array.WireTable;
import squats.model.design.CodebookSpec;
import squats.model.design.Key;
import squats.model.design.Settings;
import squats.model.family.ArrayKind;

/**
 * The usual wiring: a wire for each column, then one for each row. A single line is folded into a
 * square.
 */
final class RowsColumns implements ArrayKind {
  @Override
  public String name() {
    return "rows-columns";
  }

  @Override
  public Set<Key> keys() {
    return Set.of();
  }

  @Override
  public Role role() {
    return Role.BASELINE;
  }

  @Override
  public WireMap wire(ArrayDesign design, Supplier<WireTable> file) {
    return new BlockWiring(design.channels(), layout(design.size()));
  }

  @Override
  public List<Variant> variants(ArraySize size, Settings base) {
    int wires = layout(size).wires();
    return wires > CodebookSpec.MAX_REGISTER_BITS
        ? List.of()
        : List.of(new Variant(base.with(Key.KIND, name()).with(Key.EVENTS, 1), wires, 1));
  }

  private static BlockLayout layout(ArraySize size) {
    return BlockLayout.plain(List.of(size.foldedColumns(), size.foldedRows()));
  }
}
