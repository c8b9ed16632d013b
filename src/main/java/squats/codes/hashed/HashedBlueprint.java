package squats.codes.hashed;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import squats.model.family.Blueprint;
import squats.model.family.Inventory;
import squats.model.stage.Feature;

/** A hashed codebook, as its templates and the cost model see it. */
public record HashedBlueprint(Hashed hash) implements Blueprint {
  private static final int TABLES = 2;
  private static final int TABLE_INPUTS = 4;

  /** No address is this wide, so the bit is zero and fills a table's unused inputs. */
  private static final int ZERO_BIT = 63;

  @Override
  public Inventory inventory() {
    HashLayout layout = hash.layout();
    List<HashBit> checks = hash.hashBits().subList(layout.addressBits(), layout.hashBits());
    long moving = (1L << (layout.addressBits() - layout.sensorBits())) - 1;
    double parityInputs =
        hash.mixer().rows().stream()
                .mapToDouble(row -> Math.max(0, Long.bitCount(row & moving) - 1))
                .sum()
            + checks.stream()
                .mapToInt(bit -> Long.bitCount(bit.parityMask()) + bit.tables().size() - 1)
                .sum();
    return new Inventory(
        Map.of(
            Feature.PARITY_INPUT, parityInputs,
            Feature.TABLE, checks.stream().mapToDouble(bit -> bit.tables().size()).sum(),
            Feature.DECODER_LINE,
                layout.blocks().stream().mapToDouble(block -> decoderLines(block.width())).sum()),
        2L + layout.addressBits() + layout.hashBits(),
        hash.shape().bits(),
        (double) layout.blocks().size() / hash.shape().bits());
  }

  /** For C: the truth tables of a hash bit, filled up to one shape with tables of zeros. */
  public List<HashBit.Table> tables(HashBit bit) {
    return Stream.concat(
            bit.tables().stream(), Stream.generate(() -> new HashBit.Table(List.of(), 0)))
        .limit(TABLES)
        .toList();
  }

  /** For C: a table's inputs as a list of one length. */
  public String inputs(HashBit.Table table) {
    return Stream.concat(table.inputs().stream(), Stream.generate(() -> ZERO_BIT))
        .limit(TABLE_INPUTS)
        .map(String::valueOf)
        .collect(Collectors.joining(", "));
  }

  private static int decoderLines(int width) {
    return width < 2
        ? 0
        : width < 4 ? 1 << (width - 1) : (1 << (width / 2)) + (1 << (width - width / 2));
  }
}
