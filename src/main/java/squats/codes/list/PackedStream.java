package squats.codes.list;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import squats.model.codebook.Events;
import squats.model.decode.Decoded;
import squats.model.decode.Status;
import squats.model.design.Design;
import squats.model.design.Marks;
import squats.model.encode.Register;
import squats.util.Bits;
import squats.util.Digest;
import squats.util.Names;

/**
 * The registers of a packed list. A frame is one stream of {@link Orders codes}, from the highest
 * bit of its first register down. It starts in a run of events, each the step from the one before.
 * After the end of a run comes the gap to the next, or only zeros. This layout is frozen; {@code
 * docs/codes/lists.md} shows it.
 */
final class PackedStream implements ListDecoder.Format {
  private final Orders orders;
  private final IntPredicate admissible;
  private final int bits;
  private final int samples;
  private final int zero;

  PackedStream(Design design) {
    orders = Orders.of(design.settings(), design.adc());
    admissible = ListDecoder.admissible(design);
    bits = design.registerBits();
    samples = design.frame().samples();
    zero = design.adc().zero();
  }

  @Override
  public void identify(Digest digest) {
    digest.add(
        Names.format("gap=%d step=%d end=%d", orders.gap(), orders.step(), orders.endZeros()));
  }

  @Override
  public Writer writer(int sensor, Consumer<Register> sink) {
    return new Packer(sink);
  }

  private final class Packer implements Writer {
    private final Consumer<Register> sink;
    private long[] register = new long[Bits.longs(bits)];
    private int room = bits;
    private int previous = zero;
    private int next;

    Packer(Consumer<Register> sink) {
      this.sink = sink;
    }

    @Override
    public void add(int index, long sample) {
      if (index > next) {
        put(1, orders.endLength());
        put(orders.gapValue(index - next), orders.gapLength(index - next));
      }
      int number = orders.folded(previous, Marks.code(sample));
      put(orders.stepValue(number), orders.stepLength(number));
      previous = Marks.code(sample);
      next = index + 1;
    }

    @Override
    public void close(int length, boolean last) {
      if (next < length) {
        put(1, orders.endLength());
      }
      send(true);
      previous = zero;
      next = 0;
    }

    /** A full register leaves only when there is more to write. */
    private void put(long value, int length) {
      int over = length - room;
      if (over > 0) {
        Bits.flip(register, 0, (int) (value >>> over));
        send(false);
        put(value & ((1L << over) - 1), over);
      } else {
        room -= length;
        Bits.flip(register, room, (int) value);
      }
    }

    private void send(boolean last) {
      sink.accept(new Register(register, last, false, false));
      register = new long[register.length];
      room = bits;
    }
  }

  /** An inconsistent frame has no events: after a wrong bit, all later ones are wrong too. */
  @Override
  public Decoded read(List<long[]> registers) {
    BitReader in = new BitReader(registers, bits);
    long[] events = new long[(int) Math.min(samples, in.length() / (orders.step() + 1))];
    int count = 0;
    int code = zero;
    for (long index = 0; index < samples; index++) {
      int zeros = in.zeros();
      if (zeros == orders.endZeros()) {
        in.take(1);
        if (in.exhausted()) {
          break;
        }
        int more = in.zeros();
        if (more + orders.gap() > Orders.MOST_GAP_ORDER) {
          return inconsistent();
        }
        index += in.take(more + orders.gap() + 1) - (1L << orders.gap()) + 1;
        zeros = in.zeros();
      }
      int width = orders.step() + (zeros < orders.endZeros() ? zeros + 1 : zeros);
      if (zeros == orders.endZeros()
          || width > orders.codeBits() + 1
          || index >= samples
          || count == events.length) {
        return inconsistent();
      }
      int number = (int) in.take(width) - (1 << orders.step());
      code = orders.unfolded(code, number);
      if (number >> orders.codeBits() != 0 || !admissible.test(code)) {
        return inconsistent();
      }
      events[count++] = Events.of(0, (int) index, code);
    }
    boolean whole =
        in.exhausted() && in.position() <= in.length() && in.position() > in.length() - bits;
    return whole ? new Decoded(Status.UNIQUE, Arrays.copyOf(events, count)) : inconsistent();
  }

  private static Decoded inconsistent() {
    return new Decoded(Status.INCONSISTENT, new long[0]);
  }
}
