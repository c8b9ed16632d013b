package squats.codes.hashed;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import squats.model.family.Blueprint;
import squats.model.stage.Bill;

/** A hashed codebook, as its templates and the cost model see it. */
public record HashedBlueprint(Hashed hash) implements Blueprint {
  private static final int TABLES = 2;
  private static final int TABLE_INPUTS = 4;

  /** No address is this wide, so the bit is zero and fills a table's unused inputs. */
  private static final int ZERO_BIT = 63;

  @Override
  public int count(Bill bill, int sensor) {
    HashLayout layout = hash.layout();
    List<HashBit> checks = hash.hashBits().subList(layout.addressBits(), layout.hashBits());
    long moving = (1L << (layout.addressBits() - layout.sensorBits())) - 1;
    bill.parities("hashed.mixer", hash.mixer().rows().stream().map(row -> row & moving).toList(), 0)
        .parities("hashed.check", checks.stream().map(HashBit::parityMask).toList(), 2)
        .logic("hashed.table", checks.stream().mapToInt(bit -> bit.tables().size()).sum())
        .state(2L + layout.addressBits() + layout.hashBits());
    bill.of("register")
        .logic(
            "hashed.line",
            layout.blocks().stream().mapToInt(block -> decoderLines(block.width())).sum());
    bill.of("register").logic("hashed.bit", hash.shape().bits() / 10.0);
    return hash.shape().bits();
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
