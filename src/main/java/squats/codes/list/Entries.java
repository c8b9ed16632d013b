package squats.codes.list;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import squats.model.codebook.Events;
import squats.model.decode.Decoded;
import squats.model.decode.Status;
import squats.model.design.Design;
import squats.model.design.Marks;
import squats.model.encode.Register;
import squats.model.encode.SensorSet;
import squats.util.Bits;
import squats.util.Digest;

/**
 * The registers of a plain list. An entry is, from its lowest bit, a code, an index and any
 * measures. The latest event is the lowest entry, and an unused one has the baseline's code and
 * else only ones. This layout is frozen; {@code docs/codes/lists.md} shows it.
 */
public final class Entries implements ListDecoder.Format {
  private final Design design;
  private final IntPredicate admissible;
  private final int codeBits;
  private final int indexBits;
  private final int measureBits;
  private final int slots;

  Entries(Design design) {
    this.design = design;
    admissible = ListDecoder.admissible(design);
    codeBits = design.adc().codeBits();
    // Where the baseline's code can be an event, only the index tells an unused entry.
    indexBits = Bits.width(design.frame().samples() - (design.pulses().waveform() ? 0 : 1));
    measureBits = design.measures().bits();
    slots = design.frame().events();
  }

  public int indexBits() {
    return indexBits;
  }

  public int measureBits() {
    return measureBits;
  }

  public int entryBits() {
    return codeBits + indexBits + measureBits;
  }

  /** The bits of an entry that holds no event. */
  public long[] unused() {
    BitSet ones = new BitSet();
    ones.set(codeBits, entryBits());
    long[] entry = Bits.of(ones, entryBits());
    Bits.flip(entry, 0, design.adc().zero());
    return entry;
  }

  @Override
  public void identify(Digest digest) {}

  @Override
  public Writer writer(int sensor, Consumer<Register> sink) {
    int[] indexes = new int[slots];
    long[] samples = new long[slots];
    long[] unused = unused();
    return new Writer() {
      private int count;

      @Override
      public void add(int index, long sample) {
        if (count == slots) {
          close(index, false);
        }
        indexes[count] = index;
        samples[count++] = sample;
      }

      @Override
      public void close(int length, boolean last) {
        long[] register = new long[Bits.longs(slots * entryBits())];
        for (int n = count; n < slots; n++) {
          Bits.copy(unused, 0, register, n * entryBits(), entryBits());
        }
        for (int n = 0; n < count; n++) {
          int at = (count - 1 - n) * entryBits();
          Bits.flip(register, at, Marks.code(samples[n]));
          Bits.copy(new long[] {indexes[n]}, 0, register, at + codeBits, indexBits);
          Bits.copy(
              new long[] {Marks.measures(samples[n])},
              0,
              register,
              at + codeBits + indexBits,
              measureBits);
        }
        count = 0;
        sink.accept(new Register(register, last, false, false));
      }
    };
  }

  /** An inconsistent frame keeps the entries that are possible by themselves. */
  @Override
  public Decoded read(List<long[]> registers) {
    long[] events = new long[registers.size() * slots];
    long[] measures = new long[measureBits == 0 ? 0 : events.length];
    int count = 0;
    boolean valid = true;
    boolean ordered = true;
    for (int r = 0; r < registers.size(); r++) {
      long[] register = registers.get(r);
      int before = count;
      for (int at = (slots - 1) * entryBits(); at >= 0; at -= entryBits()) {
        int code = Bits.field(register, at, codeBits);
        int index = (int) Bits.longField(register, at + codeBits, indexBits);
        long fields = Bits.longField(register, at + codeBits + indexBits, measureBits);
        if (index < design.frame().samples() && admissible.test(code)) {
          ordered &= count == 0 || index > Events.index(events[count - 1]);
          if (measureBits > 0) {
            measures[count] = fields;
          }
          events[count++] = Events.of(0, index, code);
        } else {
          valid &=
              count == before
                  && code == design.adc().zero()
                  && Integer.bitCount(index) + Long.bitCount(fields) == indexBits + measureBits;
        }
      }
      valid &= count - before >= (r + 1 < registers.size() ? slots : Math.min(r, 1));
    }
    Decoded found =
        new Decoded(
            valid && ordered ? Status.UNIQUE : Status.INCONSISTENT,
            Arrays.copyOf(events, count),
            SensorSet.NONE,
            Arrays.copyOf(measures, Math.min(measures.length, count)));
    return ordered ? found : sorted(found);
  }

  /** Of the entries that claim one index, the first stays. */
  private Decoded sorted(Decoded found) {
    Map<Integer, Integer> places = new TreeMap<>();
    for (int n = 0; n < found.events().length; n++) {
      places.putIfAbsent(Events.index(found.events()[n]), n);
    }
    return new Decoded(
        found.status(),
        places.values().stream().mapToLong(n -> found.events()[n]).toArray(),
        SensorSet.NONE,
        places.values().stream()
            .filter(any -> measureBits > 0)
            .mapToLong(found::measuresOf)
            .toArray());
  }
}
