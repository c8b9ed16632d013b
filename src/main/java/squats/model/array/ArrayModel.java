package squats.model.array;

import java.util.Arrays;
import java.util.BitSet;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import squats.model.design.Addition;
import squats.model.design.Framing;
import squats.model.design.Key;
import squats.model.design.RtlOptions;
import squats.model.design.Settings;
import squats.model.encode.RegisterStream;
import squats.util.Bits;
import squats.util.Digest;

/** An array together with its wiring: all that encoding, decoding and generating need. */
public final class ArrayModel implements RegisterStream {
  private final ArrayDesign design;
  private final WireMap map;
  private final Readout readout;
  private final BitSet masked = new BitSet();
  private final BitSet unheard = new BitSet();
  private final long[] ignored;
  private final ThreadLocal<int[]> word;
  private @Nullable Fans fans;

  /** How many wires each channel drives, and how many channels each wire has. */
  public record Fans(IntSummaryStatistics out, List<Integer> in) {
    /** The places where a channel meets a wire. */
    public long taps() {
      return out.getSum();
    }

    public IntSummaryStatistics inSummary() {
      return in.stream().mapToInt(count -> count).summaryStatistics();
    }
  }

  public ArrayModel(ArrayDesign design, WireMap map) {
    this.design = design;
    this.map = map;
    design.masked().forEach(masked::set);
    word = ThreadLocal.withInitial(() -> new int[map.wires()]);
    readout = Readout.of(design.settings(), design.channels(), map.wires());
    unheard.or(masked);
    readout.stuckChannels().forEach(unheard::set);
    ignored = encode(readout.stuckChannels().stream().mapToInt(channel -> channel).toArray());
    readout.badWires().forEach(wire -> Bits.set(ignored, wire));
  }

  /** Whether the wires are XORs of their channels, and not ORs. */
  public boolean xor() {
    return map.addition() == Addition.XOR;
  }

  public Readout readout() {
    return readout;
  }

  /** The same wiring with another value for a key of its {@link Readout}. */
  public ArrayModel with(Key key, Object value) {
    return new ArrayModel(design.with(design.settings().with(key, value)), map);
  }

  /** The bad wires, and those of the stuck channels. The caller must not change them. */
  public long[] ignored() {
    return ignored;
  }

  /** Whether the wires that count show more than wrong ones alone could. */
  public boolean busy(long[] wires) {
    return Bits.count(Bits.without(wires, ignored)) > readout.faults();
  }

  /**
   * So many hits in one clock are always certain, on any wires that the readout allows for; 0 if
   * nothing is promised.
   */
  public int guaranteed() {
    return map.guaranteed(ignored, 2 * readout.faults());
  }

  /** Whether a channel is neither masked nor stuck. */
  public boolean heard(int channel) {
    return !unheard.get(channel);
  }

  /** Those of some channels that are. */
  public int[] heard(int[] channels) {
    return unheard.isEmpty() ? channels : IntStream.of(channels).filter(this::heard).toArray();
  }

  public ArrayDesign design() {
    return design;
  }

  @Override
  public Settings settings() {
    return design.settings();
  }

  @Override
  public int bits() {
    return wires();
  }

  @Override
  public Framing frame() {
    return new Framing(1, design.events(), Framing.Overflow.FLAG, 1);
  }

  @Override
  public RtlOptions rtl() {
    return design.rtl();
  }

  @Override
  public int sensors() {
    return 1;
  }

  @Override
  public boolean hasEcc() {
    return rtl().correctFlips() > 0 || rtl().stamped();
  }

  @Override
  public boolean timed() {
    return true;
  }

  public WireMap map() {
    return map;
  }

  public int channels() {
    return design.channels();
  }

  public int wires() {
    return map.wires();
  }

  public boolean live(int channel) {
    return !masked.get(channel);
  }

  /** The channels that are not masked, rising. */
  public IntStream liveChannels() {
    return IntStream.range(0, channels()).filter(this::live);
  }

  /** A channel's wires, rising; none if it is masked. */
  public int[] wiresOf(int channel) {
    int[] wires = word.get();
    return Arrays.copyOf(wires, live(channel) ? map.wiresOf(channel, wires) : 0);
  }

  /** The wires when these channels are hit. */
  public long[] encode(int... hits) {
    long[] high = new long[Bits.longs(wires())];
    int[] wires = word.get();
    Addition addition = map.addition();
    for (int channel : hits) {
      for (int n = live(channel) ? map.wiresOf(channel, wires) : 0; n > 0; n--) {
        int part = wires[n - 1] / Long.SIZE;
        high[part] = addition.of(high[part], 1L << wires[n - 1]);
      }
    }
    return high;
  }

  /** The channels on each wire, rising. */
  public List<int[]> members() {
    List<int[]> members = fans().in().stream().map(int[]::new).toList();
    int[] filled = new int[wires()];
    liveChannels()
        .forEach(
            channel -> {
              for (int wire : wiresOf(channel)) {
                members.get(wire)[filled[wire]++] = channel;
              }
            });
    return members;
  }

  /** Counts them once, in a pass over all channels. */
  public synchronized Fans fans() {
    fans = Objects.requireNonNullElseGet(fans, this::countFans);
    return fans;
  }

  private Fans countFans() {
    IntSummaryStatistics out = new IntSummaryStatistics();
    int[] in = new int[wires()];
    liveChannels()
        .mapToObj(this::wiresOf)
        .forEach(
            wires -> {
              out.accept(wires.length);
              for (int wire : wires) {
                in[wire]++;
              }
            });
    return new Fans(out, IntStream.of(in).boxed().toList());
  }

  /** Sixteen hex digits of a SHA-256 over all that decoding depends on. The text is frozen. */
  @Override
  public String fingerprint() {
    Digest digest =
        new Digest().add("array channels=" + channels() + " wires=" + wires()).add(map.identity());
    design.masked().forEach(channel -> digest.add("masked=" + channel));
    if (readout.held()) {
      digest.add("hits=held");
    }
    return digest.hex().substring(0, 16);
  }
}
