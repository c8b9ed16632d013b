package squats.codes.stored;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.LongStream;
import squats.model.codebook.Codebook;
import squats.model.design.EventCodes;
import squats.model.family.Blueprint;
import squats.model.stage.Bill;
import squats.util.Bits;

/** A stored codebook, as its templates and the cost model see it. */
public record StoredBlueprint(Codebook codebook, int positionBits, boolean imaged)
    implements Blueprint {
  /** A larger table would take six times its size as source, and fits few microcontrollers. */
  private static final long MAX_C_TABLE_BYTES = 1 << 20;

  private static final int WORDS_SAMPLED = 4096;
  private static final int FEWEST_SAMPLED = 512;

  @Override
  public int count(Bill bill, int sensor) {
    long[] used = new long[Bits.longs(codebook.shape().bits())];
    long sampled =
        Math.min(
            wordsOfASensor(), Math.max(FEWEST_SAMPLED, WORDS_SAMPLED / codebook.shape().sensors()));
    double ones = 0;
    for (long n = 0; n < sampled; n++) {
      long event = codebook.shape().event(sensor * wordsOfASensor() + n);
      codebook.addInto(event, used);
      ones += Bits.count(codebook.word(event));
    }
    int live = Bits.count(used);
    EventCodes codes = codebook.shape().codes();
    boolean split = codes.quietLow() > 0 && codes.quietHigh() < codes.top();
    bill.logic("stored.address", positionBits)
        .logic("stored.rank", split ? 2 * rankBits() : 0)
        .state(2L + positionBits)
        .rom(
            wordsOfASensor(),
            live,
            ones / (double) sampled / live,
            imaged ? Bill.Style.BLOCK : Bill.Style.FLIP_FLOPS);
    return live;
  }

  @Override
  public Optional<String> whyNoCEncoder() {
    return hasCSource()
        ? Optional.empty()
        : Optional.of(
            "its table would take over "
                + MAX_C_TABLE_BYTES
                + " bytes. A hashed codebook needs no table.");
  }

  @Override
  public boolean hasCSource() {
    return tableWords() * wordBytes() <= MAX_C_TABLE_BYTES;
  }

  /** The bits of a code's rank among those that are events. */
  public int rankBits() {
    return Math.max(1, Bits.width(codebook.shape().codes().count() - 1));
  }

  /** The words of all sensors. */
  public long tableWords() {
    return codebook.shape().size();
  }

  public int wordBytes() {
    return (codebook.shape().bits() + 7) / 8;
  }

  /** For a case statement: each word by its address, which has the sensor on top. */
  public Map<Long, long[]> wordsByAddress() {
    Map<Long, long[]> words = new TreeMap<>();
    for (long n = 0; n < tableWords(); n++) {
      words.put((n / wordsOfASensor()) << positionBits | (n % wordsOfASensor()), word(n));
    }
    return words;
  }

  /** For C: each word as a list of bytes, least significant first. */
  public List<String> wordsAsBytes() {
    HexFormat bytes = HexFormat.ofDelimiter(",").withPrefix("0x");
    return LongStream.range(0, tableWords())
        .mapToObj(
            n -> bytes.formatHex(Arrays.copyOf(BitSet.valueOf(word(n)).toByteArray(), wordBytes())))
        .toList();
  }

  private long wordsOfASensor() {
    return tableWords() / codebook.shape().sensors();
  }

  private long[] word(long number) {
    return codebook.word(codebook.shape().event(number));
  }
}
