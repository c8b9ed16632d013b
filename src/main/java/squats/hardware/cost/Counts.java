package squats.hardware.cost;

import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;
import squats.model.design.RtlOptions;
import squats.model.stage.Bill;
import squats.util.Bits;

/** The pieces that the templates generate. It adds to one section and one module at a time. */
public final class Counts implements Bill {
  /** The piece that picks one of a memory's banks. It feeds whichever module reads the memory. */
  public static final String BANK = "memory.bank";

  // An ASIC's flip-flops and what goes with them, in the area of a look-up table's logic.
  private static final double FLIP_FLOP = 1.37;
  private static final double RESET = 0.4;
  private static final double ENABLE = 0.65;
  private static final double ASYNCHRONOUS = 0.85;

  /** With an asynchronous reset, a flip-flop's pin cannot serve to clear it at other times. */
  private static final double CLEARING = 0.2;

  private final RtlOptions options;
  private final Target target;
  private final Map<Place, Share> shares;
  private final Place place;
  private final boolean stalls;

  private record Place(Section section, String module) {}

  private static final class Share {
    final Map<String, Double> pieces = new TreeMap<>();
    long flipFlops;
    long blockRams;
  }

  /** Nothing yet; it adds to this section. */
  public Counts(RtlOptions options, Target target, Section section) {
    this(options, target, new LinkedHashMap<>(), new Place(section, "beside"), true);
  }

  private Counts(
      RtlOptions options, Target target, Map<Place, Share> shares, Place place, boolean stalls) {
    this.options = options;
    this.target = target;
    this.shares = shares;
    this.place = place;
    this.stalls = stalls;
  }

  /** The same counts, adding to another section. */
  public Counts in(Section section) {
    return new Counts(options, target, shares, new Place(section, place.module()), stalls);
  }

  @Override
  public Counts of(String module) {
    return new Counts(options, target, shares, new Place(place.section(), module), stalls);
  }

  /** The same counts, adding hardware that never waits, and so needs fewer enables. */
  public Counts running() {
    return new Counts(options, target, shares, place, false);
  }

  /** Whether what it adds can be made to wait. */
  public boolean stalls() {
    return stalls;
  }

  /** Each module's pieces, in the order in which the modules were counted. */
  public Map<String, Map<String, Double>> modules() {
    Map<String, Map<String, Double>> modules = new LinkedHashMap<>();
    shares.forEach(
        (at, share) -> {
          Map<String, Double> its = modules.computeIfAbsent(at.module(), any -> new TreeMap<>());
          share.pieces.forEach((piece, count) -> its.merge(piece, count, Double::sum));
        });
    return modules;
  }

  /** The pieces of all modules. */
  public Map<String, Double> pieces() {
    Map<String, Double> all = new TreeMap<>();
    shares
        .values()
        .forEach(
            share -> share.pieces.forEach((piece, count) -> all.merge(piece, count, Double::sum)));
    return all;
  }

  /** What each section takes at these prices. */
  public Map<Section, Resources> priced(Prices prices) {
    Map<String, Double> all = pieces();
    Map<Section, Resources> priced = new EnumMap<>(Section.class);
    shares.forEach(
        (at, share) -> {
          double logic = 0;
          double beyond = 0;
          for (Map.Entry<String, Double> piece : share.pieces.entrySet()) {
            Prices.Price price = prices.of(piece.getKey());
            double its = price.logic() * piece.getValue();
            logic += its;
            beyond += its * Math.max(0, 1 - price.most() / all.getOrDefault(piece.getKey(), 1.0));
          }
          priced.merge(
              at.section(),
              new Resources(logic, share.flipFlops, share.blockRams, beyond),
              Resources::plus);
        });
    priced.replaceAll(
        (section, its) ->
            new Resources(Math.rint(its.logic()), its.flipFlops(), its.blockRams(), its.beyond()));
    return priced;
  }

  /** All sections at these prices. */
  public Resources total(Prices prices) {
    return Resources.sum(priced(prices).values());
  }

  @Override
  public Counts logic(String what, double count) {
    Share share = share();
    if (count > 0) {
      share.pieces.merge(
          what.contains(".") ? what : place.module() + "." + what, count, Double::sum);
    }
    return this;
  }

  @Override
  public int tableInputs() {
    return target.tableInputs();
  }

  /** Gates fill whole look-up tables, or share them; the fit finds how far. */
  @Override
  public Counts gates(String what, double count, double inputs) {
    double tables = Math.max(0, inputs - 1) / (tableInputs() - 1);
    return logic(what, count * tables / 2).logic(what + "-tables", count * Math.ceil(tables) / 2);
  }

  @Override
  public Counts state(long bits) {
    return flipFlops(bits, "flip-flop", FLIP_FLOP + RESET + (stalls ? 0 : ENABLE / 2))
        .area("enable", stalls ? ENABLE * (double) bits : 0)
        .area("reset.asynchronous", options.asyncReset() ? ASYNCHRONOUS * (double) bits : 0)
        .logic("asynchronous", options.asyncReset() ? CLEARING * (double) bits : 0);
  }

  @Override
  public Counts stored(long bits) {
    return flipFlops(bits, "stored", FLIP_FLOP + ENABLE);
  }

  @Override
  public Counts plain(long bits) {
    return flipFlops(bits, "flip-flop.plain", FLIP_FLOP);
  }

  @Override
  public Counts shiftRegister(int depth, int width) {
    // One LUT is a shift register of up to 32 bits.
    return target == Target.XILINX7 && depth >= 3
        ? logic("shift.table", width * Math.ceil(depth / 32.0))
        : stored((long) depth * width);
  }

  @Override
  public Counts memory(long words, int bits, Style style) {
    return memory(words, bits, style, 1);
  }

  /** One that is read at so many addresses at once, each with a register. */
  public Counts memory(long words, int bits, Style style, int readers) {
    RamPlan plan = RamPlan.written(target, words, bits, style, readers);
    if (plan.blocks() > 0) {
      return blocks(plan, bits * readers);
    }
    stored((long) bits * readers);
    if (plan.luts() > 0) {
      logic("memory.table", (double) plan.luts());
      return logic("memory.table-bank", (double) (plan.banks() - 1) * bits * readers / 2);
    }
    return flipFlops(words * bits, "memory.stored", FLIP_FLOP + ENABLE)
        .logic("memory.word", (double) words)
        .gates(
            words > 4 ? "memory.tree" : "memory.choice",
            bits * readers,
            words > 4 ? 1.5 * (double) words : words + Bits.width(words - 1));
  }

  @Override
  public Counts rom(long words, int bits, double density, Style style) {
    RamPlan plan = RamPlan.read(target, words, bits, style);
    if (plan.blocks() > 0) {
      return blocks(plan, bits);
    }
    double rare = Math.max(Double.MIN_NORMAL, Math.min(density, 1 - density));
    double entropy = -(rare * Math.log(rare) + (1 - rare) * Math.log(1 - rare)) / Math.log(2);
    double tables = (double) words / (1 << tableInputs());
    if (tables <= 1) {
      // Equal columns are built once.
      return logic("rom.column", Math.min(bits, Math.pow(2, (double) words * entropy))).state(bits);
    }
    return logic("rom.information", 1.5 * bits * tables * entropy)
        .logic("rom.table", bits * Math.ceil(tables) / 4)
        .logic("rom.word", (double) words / 8)
        .state(bits);
  }

  private Counts blocks(RamPlan plan, int bits) {
    share().blockRams += plan.blocks();
    return logic("memory.block", 1)
        .logic(BANK, (tableInputs() > 4 ? 0.35 : 0.7) * (double) (plan.banks() - 1) * bits)
        .state(Bits.width(plan.banks() - 1));
  }

  private Counts flipFlops(long bits, String what, double size) {
    share().flipFlops += bits;
    return area(what, size * (double) bits);
  }

  /** What only an ASIC spends logic on. */
  private Counts area(String what, double count) {
    return logic(what, target == Target.ASIC ? count : 0);
  }

  private Share share() {
    return shares.computeIfAbsent(place, any -> new Share());
  }
}
