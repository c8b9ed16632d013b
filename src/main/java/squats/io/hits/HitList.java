package squats.io.hits;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.function.Consumer;
import org.apache.commons.io.IOUtils;
import squats.error.InputException;
import squats.io.safe.Failures;
import squats.io.safe.Scratch;
import squats.model.array.ArraySize;
import squats.util.Bits;

/**
 * Hits by clock, which can be read any number of times in bounded memory. They are added in any
 * order and with repeats, sorted in pieces, kept in a temporary file, and merged on each pass.
 */
public final class HitList implements AutoCloseable {
  private static final int PIECE = 1 << 21;

  /** A hit's time within its clock is kept in this many bits, below its channel. */
  private static final int PHASE_BITS = 10;

  private static final int PHASES = 1 << PHASE_BITS;

  /** Marks the clock after a hit's last, above its channel. */
  private static final int END = 1 << (PHASE_BITS + Bits.width(ArraySize.MAX_CHANNELS - 1));

  private static final int HIT_BYTES = Long.BYTES + Integer.BYTES;
  private static final int BUFFER_BYTES = HIT_BYTES << 12;

  private final String name;
  private final int pieceHits;
  private final Scratch scratch = Scratch.create();
  private final FileChannel file;

  /** Where each piece ends in the file. */
  private final List<Long> ends = new ArrayList<>();

  private final List<String> notes = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();
  private final BitSet phases = new BitSet();
  private double period = 1;
  private long[] clocks = new long[16];
  private int[] channels = new int[16];
  private int held;
  private long rows;
  private long longest;

  /** Takes the channels that are hit in a clock, rising. */
  public interface Clocks {
    void accept(long clock, int[] channels);
  }

  /** Messages call it by this name. */
  public HitList(String name) {
    this(name, PIECE);
  }

  HitList(String name, int pieceHits) {
    this.name = name;
    this.pieceHits = pieceHits;
    try {
      file =
          FileChannel.open(
              scratch.resolve("hits"),
              StandardOpenOption.CREATE_NEW,
              StandardOpenOption.READ,
              StandardOpenOption.WRITE);
    } catch (IOException e) {
      scratch.close();
      throw failure(e);
    }
  }

  /** A list that is filled at once, and closed if that fails. */
  static HitList filled(String name, Consumer<HitList> fill) {
    HitList hits = new HitList(name);
    boolean whole = false;
    try {
      fill.accept(hits);
      whole = true;
      return hits;
    } finally {
      if (!whole) {
        hits.close();
      }
    }
  }

  public String name() {
    return name;
  }

  /** How it was read, and what was passed over. */
  public List<String> notes() {
    return notes;
  }

  /** Why its hits may not be the ones that were meant. */
  public List<String> warnings() {
    return warnings;
  }

  /** For a caller that cannot show a warning: closes and refuses a list that has one. */
  public HitList beyondDoubt() {
    if (!warnings.isEmpty()) {
      close();
      throw new InputException(name, warnings.get(0));
    }
    return this;
  }

  /** The hits that were added, repeats included. */
  public long rows() {
    return rows;
  }

  /** The length of a clock, in the unit of the file's times. */
  public double period() {
    return period;
  }

  void period(double length) {
    period = length;
  }

  /**
   * The share of a clock that the times are steps of: the least distance between two, or from an
   * edge.
   */
  public double step() {
    int least = PHASES;
    for (int at = 0, next; at < PHASES; at = next) {
      next = phases.nextSetBit(at + 1) < 0 ? PHASES : phases.nextSetBit(at + 1);
      least = Math.min(least, next - at);
    }
    return (double) least / PHASES;
  }

  /** At the start of its clock. */
  public void add(long clock, int channel) {
    add(clock, 0, channel);
  }

  /** When this share of its clock has passed; NaN counts as 0. */
  public void add(long clock, double share, int channel) {
    int phase = (int) Math.max(0, Math.min(PHASES - 1, Math.round(share * PHASES)));
    phases.set(phase);
    put(clock, channel << PHASE_BITS | phase);
    rows++;
  }

  /** The same for a hit of so many clocks. If one hit has a length, all must. */
  public void add(long clock, double share, int channel, long length) {
    put(Math.addExact(clock, length), END | channel << PHASE_BITS);
    add(clock, share, channel);
    longest = Math.max(longest, length);
  }

  /** The clocks of the longest hit; 0 if the hits have no lengths. */
  public long longest() {
    return longest;
  }

  private void put(long clock, int entry) {
    if (held == pieceHits) {
      spill();
    }
    if (held == clocks.length) {
      clocks = Arrays.copyOf(clocks, 2 * held);
      channels = Arrays.copyOf(channels, 2 * held);
    }
    clocks[held] = clock;
    channels[held++] = entry;
  }

  /** Hands on each clock that has a hit, in order. */
  public void forEach(Clocks listener) {
    for (HitPass pass = pass(); pass.next(); ) {
      listener.accept(pass.clock(), pass.channels());
    }
  }

  /** Over the clocks in which a hit starts. */
  public HitPass pass() {
    return new Starts(entries());
  }

  /** Over those in which a channel rises or falls. */
  public HitPass edges() {
    return new HitEdges(entries(), longest > 0);
  }

  private Entries entries() {
    if (held > 0) {
      spill();
      clocks = new long[16];
      channels = new int[16];
    }
    return new Entries();
  }

  @Override
  public void close() {
    IOUtils.closeQuietly(file);
    scratch.close();
  }

  /** A clock's rank among those held fits a long beside the channel, whatever the clock is. */
  private void spill() {
    long[] ranked = Arrays.copyOf(clocks, held);
    Arrays.sort(ranked);
    for (int n = 0; n < held; n++) {
      clocks[n] = (long) Arrays.binarySearch(ranked, clocks[n]) << Integer.SIZE | channels[n];
    }
    Arrays.sort(clocks, 0, held);
    ByteBuffer buffer = ByteBuffer.allocate(BUFFER_BYTES);
    try {
      for (int n = 0; n < held; n++) {
        buffer.putLong(ranked[(int) (clocks[n] >>> Integer.SIZE)]).putInt((int) clocks[n]);
        if (!buffer.hasRemaining() || n + 1 == held) {
          for (buffer.flip(); buffer.hasRemaining(); ) {
            file.write(buffer);
          }
          buffer.clear();
        }
      }
      ends.add(file.position());
    } catch (IOException e) {
      throw failure(e);
    }
    held = 0;
  }

  private InputException failure(IOException e) {
    return Failures.writing("a sorted copy of " + name + " (TMPDIR chooses where)", e);
  }

  /** All starts and ends, by their clocks. */
  final class Entries {
    private final PriorityQueue<Piece> pieces =
        new PriorityQueue<>(
            Comparator.comparingLong((Piece piece) -> piece.clock)
                .thenComparingInt(piece -> piece.channel));

    private Entries() {
      for (int n = 0; n < ends.size(); n++) {
        new Piece(n == 0 ? 0 : ends.get(n - 1), ends.get(n)).advance(pieces);
      }
    }

    boolean any() {
      return !pieces.isEmpty();
    }

    void advance() {
      pieces.remove().advance(pieces);
    }

    long clock() {
      return pieces.element().clock;
    }

    int channel() {
      return (pieces.element().channel & ~END) >> PHASE_BITS;
    }

    double phase() {
      return (double) (pieces.element().channel % PHASES) / PHASES;
    }

    boolean ends() {
      return pieces.element().channel >= END;
    }
  }

  private static final class Starts implements HitPass {
    private final Entries entries;
    private int[] found = new int[16];
    private double[] phases = new double[16];
    private int count;
    private long clock;

    Starts(Entries entries) {
      this.entries = entries;
    }

    @Override
    public boolean next() {
      for (count = 0;
          entries.any() && (count == 0 || entries.clock() == clock);
          entries.advance()) {
        clock = entries.clock();
        if (!entries.ends() && (count == 0 || found[count - 1] != entries.channel())) {
          if (count == found.length) {
            found = Arrays.copyOf(found, 2 * count);
            phases = Arrays.copyOf(phases, 2 * count);
          }
          phases[count] = entries.phase();
          found[count++] = entries.channel();
        }
      }
      return count > 0;
    }

    @Override
    public long clock() {
      return clock;
    }

    @Override
    public int[] channels() {
      return Arrays.copyOf(found, count);
    }

    @Override
    public double phase(int place) {
      return phases[place];
    }
  }

  private final class Piece {
    private final ByteBuffer buffer = ByteBuffer.allocate(BUFFER_BYTES).limit(0);
    private final long end;
    private long position;
    private long clock;
    private int channel;

    Piece(long start, long end) {
      position = start;
      this.end = end;
    }

    /** Reads its next hit and joins the queue, unless it has ended. */
    void advance(Queue<Piece> queue) {
      if (!buffer.hasRemaining() && position < end) {
        buffer.clear().limit((int) Math.min(BUFFER_BYTES, end - position));
        try {
          IOUtils.readFully(file.position(position), buffer);
          file.position(file.size());
        } catch (IOException e) {
          throw failure(e);
        }
        position += buffer.flip().limit();
      }
      if (buffer.hasRemaining()) {
        clock = buffer.getLong();
        channel = buffer.getInt();
        queue.add(this);
      }
    }
  }
}
