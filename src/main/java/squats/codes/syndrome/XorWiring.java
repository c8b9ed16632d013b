package squats.codes.syndrome;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import squats.model.array.ArraySize;
import squats.model.array.WireMap;
import squats.model.design.Addition;
import squats.model.stage.Bill;
import squats.util.Bits;
import squats.util.ErrorLocator;
import squats.util.GaloisField;
import squats.util.Names;

/**
 * An array's wires as the syndrome of a BCH code: the parity of the high channels, the k odd power
 * sums of their numbers, check bits, and the parity of all those wires. A whole tile cancels in
 * every power sum, so its highest number also adds the tile's mark to the last check bits. {@code
 * docs/design/held-hits.md} specifies it.
 */
public final class XorWiring implements WireMap {
  private final Tiles tiles;
  private final GaloisField field;
  private final int events;
  private final int pipeline;
  private final CheckBits checks;
  private final int markBits;
  private final int lastWire;

  XorWiring(ArraySize size, int events, int pipeline, double rate) {
    this.events = events;
    this.pipeline = pipeline;
    tiles = new Tiles(size);
    field = GaloisField.of(tiles.fieldBits());
    checks = CheckBits.of(tiles, size.channels(), events, rate);
    markBits = checks.rate() == 0 ? 0 : tiles.markBits();
    lastWire = 1 + events * field.bits() + Math.max(markBits, checks.terms().size());
  }

  @Override
  public Addition addition() {
    return Addition.XOR;
  }

  @Override
  public int wires() {
    return lastWire + 1;
  }

  @Override
  public int wiresOf(int channel, int[] into) {
    long[] word = word(tiles.numberOf(channel));
    int count = 0;
    for (int part = 0; part < word.length; part++) {
      for (long rest = word[part]; rest != 0; rest &= rest - 1) {
        into[count++] = Long.SIZE * part + Long.numberOfTrailingZeros(rest);
      }
    }
    return count;
  }

  @Override
  public int weight(int channel) {
    return Bits.count(word(tiles.numberOf(channel)));
  }

  @Override
  public Finder finder() {
    return (wires, fewer, possible) -> find(wires, events - fewer, possible);
  }

  @Override
  public int guaranteed(long[] ignored, int spared) {
    return events;
  }

  @Override
  public String identity() {
    return "xor columns="
        + tiles.columns()
        + " tile="
        + tiles.width()
        + "x"
        + tiles.height()
        + " events="
        + events
        + " checks="
        + checks.terms().size();
  }

  @Override
  public String description() {
    return Names.format("XORs for %d power sum(s) over GF(2^%d)", events, field.bits());
  }

  @Override
  public Optional<Parities> parities() {
    return Optional.of(new Parities(checks.rate(), checks.room(), pipeline));
  }

  @Override
  public void count(Bill bill, BitSet live, List<Integer> fanIn) {
    tree().count(bill, live);
  }

  @Override
  public Sheets sheets() {
    return new Sheets("codes/syndrome/array", List.of("tiles", "parity"), List.of());
  }

  /** For the templates. */
  public Tiles tiles() {
    return tiles;
  }

  /** For the templates. */
  public MomentTree tree() {
    return new MomentTree(this, pipeline);
  }

  /** For the templates: the polynomial of the field. */
  public int polynomial() {
    return field.polynomial();
  }

  /** The power sums' bits, one for each wire from wire 1 on. */
  public List<CheckBits.Term> terms() {
    return Stream.concat(
            IntStream.range(0, events * field.bits())
                .mapToObj(n -> new CheckBits.Term(n / field.bits() * 2 + 1, n % field.bits())),
            checks.terms().stream())
        .toList();
  }

  /** For the templates: each tile's mark; none if the check bits tell all sets apart. */
  public List<Integer> marks() {
    return IntStream.range(0, markBits == 0 ? 0 : tiles.count()).map(tiles::mark).boxed().toList();
  }

  /** The wire of a mark's lowest bit. */
  public int markWire() {
    return lastWire - markBits;
  }

  private long[] word(int number) {
    long[] word = sums(number);
    Bits.flip(
        word,
        markWire(),
        markBits > 0 && (number + 1) % tiles.size() == 0 ? tiles.mark(number / tiles.size()) : 0);
    return closed(word);
  }

  /** Sets the last wire, so that an even number are high. */
  long[] closed(long[] word) {
    Bits.flip(word, lastWire, Bits.count(word) & 1);
    return word;
  }

  /** A number's wires without any mark, and without the last. */
  long[] sums(int number) {
    long[] word = new long[Bits.longs(wires())];
    word[0] = 1;
    int[] powers =
        new int
            [checks.terms().isEmpty()
                ? events
                : checks.terms().get(checks.terms().size() - 1).power() / 2 + 1];
    if (number != 0) {
      field.addSeries(powers, number, field.multiply(number, number));
    }
    for (int n = 0; n < events; n++) {
      Bits.flip(word, 1 + n * field.bits(), powers[n]);
    }
    for (int n = 0; n < checks.terms().size(); n++) {
      CheckBits.Term term = checks.terms().get(n);
      Bits.flip(word, 1 + events * field.bits() + n, powers[term.power() / 2] >> term.bit() & 1);
    }
    return word;
  }

  private void find(long[] wires, int most, IntConsumer found) {
    boolean odd = Bits.get(wires, 0);
    int first = Bits.field(wires, 1, field.bits());
    boolean lone =
        odd
            && (events == 1
                || field.multiply(first, field.multiply(first, first))
                    == Bits.field(wires, 1 + field.bits(), field.bits()));
    if (most <= 0 || (lone && report(new int[] {first}, wires, found))) {
      return;
    }
    int[] sums = new int[2 * events];
    for (int power = 1; power <= sums.length; power++) {
      sums[power - 1] =
          power % 2 == 0
              ? field.multiply(sums[power / 2 - 1], sums[power / 2 - 1])
              : Bits.field(wires, 1 + power / 2 * field.bits(), field.bits());
    }
    // The number 0 is in no power sum, and shows only in the parity.
    ErrorLocator.of(field, sums, most)
        .map(ErrorLocator::locators)
        .map(
            numbers ->
                numbers.length % 2 == (odd ? 1 : 0)
                    ? numbers
                    : Arrays.copyOf(numbers, numbers.length + 1))
        .filter(numbers -> numbers.length <= most)
        .ifPresent(numbers -> report(numbers, wires, found));
  }

  /** Only if these numbers are all channels, and give every wire. */
  private boolean report(int[] numbers, long[] wires, IntConsumer found) {
    long[] rest = wires;
    int[] channels = new int[numbers.length];
    for (int n = 0; n < numbers.length; n++) {
      channels[n] = tiles.channelOf(numbers[n]);
      if (channels[n] < 0) {
        return false;
      }
      rest = Bits.xor(rest, word(numbers[n]));
    }
    for (int n = 0; n < channels.length && Bits.count(rest) == 0; n++) {
      found.accept(channels[n]);
    }
    return Bits.count(rest) == 0;
  }
}
