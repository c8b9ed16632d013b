package squats.codes.stored;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import squats.model.array.ArrayDesign;
import squats.model.array.WireMap;
import squats.model.array.WireTable;
import squats.model.codebook.Codebook;
import squats.model.codebook.Events;
import squats.model.design.CodebookSpec;
import squats.model.design.Key;
import squats.model.design.Settings;
import squats.model.family.ArrayKind;
import squats.model.family.DesignRules;
import squats.model.family.Kind;
import squats.model.family.Models;

/**
 * A stored kind as an array's wiring. Channel c has the word that sample c has in a frame of one
 * level.
 */
record StoredArrayKind(Kind kind) implements ArrayKind {
  @Override
  public String name() {
    return kind.name();
  }

  @Override
  public Set<Key> keys() {
    return Set.of(kind.readsFile() ? Key.FILE : Key.SEED);
  }

  @Override
  public WireMap wire(ArrayDesign design, Supplier<WireTable> file) {
    return new TableWiring(kind.readsFile() ? file.get() : drawn(design));
  }

  private static WireTable drawn(ArrayDesign design) {
    Settings settings = design.settings();
    int wires =
        (int)
            settings.whole(
                Key.BITS,
                1,
                Math.min(CodebookSpec.MAX_REGISTER_BITS, WireTable.MAX_CELLS / design.channels()));
    Map<Key, Object> values = new HashMap<>();
    Stream.of(Key.NAME, Key.EVENTS, Key.KIND, Key.BITS, Key.SEED)
        .filter(settings::has)
        .forEach(key -> values.put(key, settings.required(key, "")));
    Settings frame =
        new Settings(settings.source(), values, settings.lines())
            .with(Key.SAMPLES, design.channels())
            .with(Key.LEVELS, 1)
            .with(Key.RANGE, List.of(0L, 2L));
    Codebook words = Models.of(DesignRules.validate(frame)).codebook();
    return new WireTable(
        wires,
        IntStream.range(0, design.channels())
            .mapToObj(
                channel -> BitSet.valueOf(words.word(Events.of(0, channel, 1))).stream().toArray())
            .toList(),
        List.of(),
        List.of());
  }
}
