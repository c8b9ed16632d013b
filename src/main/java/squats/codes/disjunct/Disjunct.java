package squats.codes.disjunct;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import squats.model.array.ArrayDesign;
import squats.model.array.ArraySize;
import squats.model.array.WireMap;
import squats.model.array.WireTable;
import squats.model.design.CodebookSpec;
import squats.model.design.Key;
import squats.model.design.Settings;
import squats.model.family.ArrayKind;
import squats.util.Names;

/**
 * The wiring on which any k hits are certain: by default over the field that takes fewest wires.
 */
final class Disjunct implements ArrayKind {
  /** The planner tries fields up to about this many times the largest digit. */
  private static final int SPARE_FIELD = 3;

  private static final Comparator<BlockLayout> SMALLEST =
      Comparator.comparingInt(BlockLayout::wires)
          .thenComparingInt(BlockLayout::blocks)
          .thenComparingInt(BlockLayout::field);

  @Override
  public String name() {
    return "disjunct";
  }

  @Override
  public Set<Key> keys() {
    return Set.of(Key.FIELD, Key.BLOCKS);
  }

  @Override
  public Role role() {
    return Role.USUAL;
  }

  @Override
  public WireMap wire(ArrayDesign design, Supplier<WireTable> file) {
    Settings settings = design.settings();
    if (settings.has(Key.BLOCKS) && !settings.has(Key.FIELD)) {
      throw settings.refuse(Key.BLOCKS, "needs codebook.field too");
    }
    return new BlockWiring(
        design.channels(),
        settings.has(Key.FIELD) ? stated(design) : fewestWires(design.channels(), design.events()));
  }

  @Override
  public List<Variant> variants(ArraySize size, Settings base) {
    int channels = size.channels();
    Settings named = base.with(Key.KIND, name());
    Map<BlockLayout, Settings> found = new HashMap<>();
    found.put(BlockLayout.plain(List.of(channels)), named);
    fields()
        .forEach(
            field -> {
              int count = BlockLayout.digitCount(channels, field);
              for (int blocks = count;
                  count > 1 && blocks <= BlockLayout.mostBlocks(count, field);
                  blocks++) {
                BlockLayout layout = BlockLayout.of(channels, field, blocks);
                if (layout.wires() >= Math.min(channels, CodebookSpec.MAX_REGISTER_BITS + 1)
                    || field > Math.max(2 * blocks, SPARE_FIELD * layout.size(0))) {
                  continue;
                }
                found.putIfAbsent(layout, named.with(Key.FIELD, field).with(Key.BLOCKS, blocks));
              }
            });
    return found.entrySet().stream()
        .filter(entry -> entry.getKey().wires() <= CodebookSpec.MAX_REGISTER_BITS)
        .sorted(Map.Entry.comparingByKey(SMALLEST))
        .map(
            entry -> {
              int guaranteed = Math.min(channels, entry.getKey().guaranteed(channels, 0));
              return new Variant(
                  entry.getValue().with(Key.EVENTS, guaranteed),
                  entry.getKey().wires(),
                  guaranteed);
            })
        .toList();
  }

  /** A wire for each channel, unless some field takes fewer. */
  private static BlockLayout fewestWires(int channels, int events) {
    return Stream.concat(
            Stream.of(BlockLayout.plain(List.of(channels))),
            fields().boxed().flatMap(field -> shortest(channels, field, events).stream()))
        .min(SMALLEST)
        .orElseThrow();
  }

  private static Optional<BlockLayout> shortest(int channels, int field, int events) {
    int count = BlockLayout.digitCount(channels, field);
    long blocks = BlockLayout.blocksFor(count, events);
    return blocks > BlockLayout.mostBlocks(count, field)
        ? Optional.empty()
        : Optional.of(BlockLayout.of(channels, field, (int) blocks));
  }

  private static BlockLayout stated(ArrayDesign design) {
    Settings settings = design.settings();
    int field = (int) settings.whole(Key.FIELD, 2, SmallField.MAX_SIZE);
    if (!SmallField.exists(field)) {
      throw settings.wrong(
          Key.FIELD,
          "a prime or a power of one, such as "
              + fields().filter(size -> size > field).findFirst().orElseThrow());
    }
    int count = BlockLayout.digitCount(design.channels(), field);
    long least = BlockLayout.blocksFor(count, design.events());
    int most = BlockLayout.mostBlocks(count, field);
    if (least > most) {
      throw settings.refuse(
          Key.FIELD,
          Names.format(
              "%d hits among %,d channels take %d blocks over this field, which has room for %d; use a larger one, or leave the key out",
              design.events(), design.channels(), least, most));
    }
    return BlockLayout.of(
        design.channels(), field, settings.count(Key.BLOCKS, (int) least, most, (int) least));
  }

  private static IntStream fields() {
    return IntStream.rangeClosed(2, SmallField.MAX_SIZE).filter(SmallField::exists);
  }
}
