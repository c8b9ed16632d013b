package squats.bench;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import squats.devices.Devices;
import squats.devices.base.Device;
import squats.error.InputException;
import squats.hardware.cost.Target;
import squats.io.safe.Scratch;
import squats.model.design.Design;
import squats.model.design.Settings;
import squats.model.family.ArrayRules;
import squats.testing.Cli;
import squats.testing.Designs;
import squats.util.Bits;
import squats.util.SplitMix64;

/**
 * Random designs for the cost model, from all keys and all devices. Each is the same on every
 * machine. An ASIC's memories are short, since Yosys is slow to turn them into gates.
 */
public final class CostSamples {
  private static final List<String> SORTS =
      List.of(
          "core",
          "array",
          "lanes",
          "core",
          "channels",
          "chips",
          "core",
          "array",
          "stalling",
          "core",
          "timed",
          "array",
          "lanes",
          "core",
          "channels",
          "chips",
          "core",
          "array",
          "timed",
          "bare");

  /** So many designs in a row have all sorts. */
  static final int ROUND = SORTS.size();

  /** The place in a round where a network of chips stands for its first sensor. */
  static final int SENSOR_NODE = SORTS.indexOf("chips");

  private static final int MOST_BITS = 520;
  private static final int MOST_XOR_SIZE = 800;
  private static final int ATTEMPTS = 1000;

  private final SplitMix64 random;
  private final boolean asic;
  private final List<String> pairs = new ArrayList<>();

  private CostSamples(SplitMix64 random, Target target) {
    this.random = random;
    asic = target == Target.ASIC;
  }

  /**
   * Design number {@code n}, as the pairs of {@link Designs}. The kind {@code file} needs {@link
   * #device}.
   */
  public static String pairs(int n, Target target) {
    for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
      CostSamples sample = new CostSamples(SplitMix64.stream(n, attempt), target);
      String pairs = sample.draw(SORTS.get(n % SORTS.size()));
      if (!pairs.isEmpty() && allowed(pairs)) {
        return pairs;
      }
    }
    throw new IllegalStateException("the rules refuse every design drawn for number " + n);
  }

  /** Its device. A codebook file holds the words that the design would draw itself. */
  public static Device device(String pairs) {
    try (Scratch work = Scratch.create()) {
      if (pairs.contains("kind=file")) {
        Path drawn = work.write("drawn.toml", Designs.toml(drawn(pairs)));
        Cli.run("codebook", drawn, "-o", work.resolve("words.csv")).ok();
      }
      return Devices.of(Designs.settings(pairs), work.resolve("design.toml"));
    }
  }

  private static String drawn(String pairs) {
    return pairs.replace("kind=file file=words.csv", "kind=constant-weight");
  }

  private static boolean allowed(String pairs) {
    try {
      Settings settings = Designs.settings(drawn(pairs));
      if (ArrayRules.describe(settings)) {
        return ArrayRules.model(settings).wires() <= MOST_BITS / 3;
      }
      Design design = Devices.design(settings);
      return design.registerBits() * design.network().sensors() <= MOST_BITS
          && Devices.serial(design).model().bits() > 0;
    } catch (InputException refused) {
      return false;
    }
  }

  /** Empty for one that is too large. */
  private String draw(String sort) {
    maybe(3, "reset=async");
    maybe(8, "format=1 timescale=false");
    switch (sort) {
      case "array" -> array();
      case "lanes" ->
          add(
              "lanes="
                  + doubling(2, asic ? 4 : 16)
                  + " lane_depth="
                  + doubling(64, asic ? 128 : 1024));
      case "channels" -> add("channels=" + spread(2, asic ? 8 : 1024));
      case "stalling", "timed", "chips" -> network(sort);
      default -> {}
    }
    return (sort.equals("array") ? !slow() : serial(sort)) ? String.join(" ", pairs) : "";
  }

  /** Yosys takes over ten minutes for a large tree of XORs that has no flip-flops inside. */
  private boolean slow() {
    return pairs.stream().anyMatch(pair -> pair.contains("kind=syndrome"))
        && number("pipeline") < 2
        && number("columns") * number("rows") * number("events") > MOST_XOR_SIZE;
  }

  private boolean serial(String sort) {
    boolean network = has("sensors");
    String kind =
        network
            ? pick("hashed", "syndrome", "syndrome", "hashed", "constant-weight")
            : pick(
                "hashed",
                "hashed",
                "syndrome",
                "syndrome",
                "list",
                "list",
                "list",
                "packed",
                "packed",
                "constant-weight",
                pick("bernoulli", "file file=words.csv"));
    boolean list = kind.equals("list") || kind.equals("packed");
    boolean stored = !list && !kind.equals("hashed") && !kind.equals("syndrome");
    int bits = stored ? between(2, 5) : between(3, 16);
    int samples = stored ? spread(4, 128) : spread(16, 1 << 15);
    samples =
        has("lanes") ? (samples + 15) / 16 * 16 : one(3) ? Integer.highestOneBit(samples) : samples;
    int events = spread(1, network ? 6 : 16);
    add(
        "kind="
            + kind
            + " samples="
            + samples
            + (kind.equals("packed") ? "" : " events=" + events));
    int width = (int) (events * (1.6 + random.unit()) * (Bits.width(samples) + bits + 3));
    if (kind.equals("packed")) {
      maybe(2, "codebook.bits=" + 8 * between(4, 16));
      add(samples % 2 == 0 ? "" : orders(SplitMix64.stream(samples, bits), bits));
    } else if (stored || kind.equals("hashed")) {
      add("codebook.bits=" + width + " seed=" + between(1, 99));
      maybe(10, "zero_to_one=0.001 one_to_zero=0.001");
    }
    boolean table = stored && one(3);
    add(table ? "rom=case" : "");
    converter(bits);
    if (!list) {
      maybe(3, "overflow=flag");
      maybe(7, "frame.groups=" + between(2, 4));
      maybe(has("file") ? 0 : 7, "adc.groups=2");
    }
    if (!sort.equals("bare") && (network ? one(3) : !one(4))) {
      pulses(kind);
    }
    if (sort.equals("chips")) {
      maybe(3, "timestamp=port");
      maybe(4, "threshold_port=true");
    } else if (!sort.equals("bare")) {
      ports(network);
      output(sort.equals("timed") || (!network && one(2)));
      maybe(has("output_bits") ? 3 : 0, "packet_registers=" + spread(2, 64));
    }
    return !stored || ((long) samples * width << bits) <= (asic || table ? 25_000 : 400_000);
  }

  private static String orders(SplitMix64 own, int bits) {
    return "step_order="
        + own.below(bits)
        + " gap_order="
        + own.below(9)
        + " end_zeros="
        + own.below(3);
  }

  private void converter(int bits) {
    int codes = 1 << bits;
    String port =
        pick(
            "binary",
            "binary",
            "binary",
            "twos-complement",
            "twos-complement",
            bits <= 8 ? "thermometer" : "binary");
    add("interface=" + port);
    if (bits == 3 && one(2)) {
      add(Designs.LADDER);
      return;
    }
    int levels =
        port.equals("twos-complement") || !one(4) ? codes - 1 : between(codes / 2, codes - 1);
    add(
        (levels == codes - 1 ? "adc.bits=" + bits : "levels=" + levels)
            + " range=[0,"
            + (levels + 1)
            + "]");
    int baseline = one(2) ? (levels + 1) / 2 : random.below(1 + levels / 4);
    int threshold = one(5) ? 0 : spread(1, 1 + levels / 8);
    int channels = number("channels");
    boolean lists = channels > 1 && one(3);
    add("baseline=" + (lists ? near(baseline, channels, levels / 16) : baseline));
    add("threshold=" + (lists ? near(threshold, channels, levels / 32) : threshold));
  }

  private String near(int value, int count, int spread) {
    return IntStream.range(0, count)
        .mapToObj(any -> "" + (value + random.below(2 + spread)))
        .collect(Collectors.joining(",", "[", "]"));
  }

  private void pulses(String kind) {
    int longest = Math.min(asic ? 32 : 256, (asic ? 48 : 8192) / number("channels"));
    maybe(2, "polarity=" + pick("positive", "negative"));
    maybe(2, "tracking=" + between(2, 14));
    if (!one(3)) {
      add("keep=peak window=" + spread(1, longest));
      maybe(
          kind.equals("list") ? 2 : 0,
          "measure="
              + pick(
                  "['area']",
                  "['width']",
                  "['area','width']",
                  "['area','width','flags']",
                  "['area','width','flags']"));
    } else if (kind.equals("list") || kind.equals("packed")) {
      add("before=" + (spread(1, longest) - 1) + " after=" + spread(1, 256));
    }
  }

  private void ports(boolean network) {
    if (!network && one(4)) {
      add("control=axi-lite");
    } else {
      maybe(4, "threshold_port=true");
    }
    maybe(4, "frame_sync=true");
    maybe(6, "registered_ready=true");
    maybe(network ? 3 : 0, "presence_port=true");
  }

  private void output(boolean buffered) {
    if (buffered) {
      add("fifo_depth=" + doubling(2, asic ? 8 : 1024));
      maybe(3, "clocks=2");
    }
    if (one(2)) {
      add("output_bits=" + doubling(8, 64));
      maybe(4, "correct_flips=" + spread(1, 24));
      maybe(2, "timestamp=" + pick("count", "port"));
    }
  }

  private void network(String sort) {
    int sensors = between(2, 4);
    add("sensors=" + sensors);
    String tree =
        IntStream.range(0, sensors)
            .mapToObj(n -> "'s" + n + "->" + (n < 2 ? "a'" : "sink'"))
            .collect(Collectors.joining(","));
    maybe(
        2,
        sensors == 3 && one(2)
            ? Designs.DIAMOND
            : "links=[" + tree + (one(2) ? ",'s1->sink'" : "") + ",'a->sink']");
    maybe(6, "events_per_sensor=1 events_per_instant=1");
    maybe(sort.equals("timed") ? 2 : 0, "network.skew=" + (spread(1, 32) - 1));
    if (sort.equals("chips")) {
      add("transport=packets sample_clocks=" + spread(1, 64) + " byte_clocks=" + spread(1, 16));
      maybe(2, "link_delay=" + spread(8, 512));
    }
  }

  private void array() {
    String kind =
        pick(
            "disjunct",
            "disjunct",
            "disjunct",
            "syndrome",
            "syndrome",
            "syndrome",
            "rows-columns",
            "constant-weight");
    boolean xor = kind.equals("syndrome");
    int columns = spread(4, 48);
    add(
        "columns="
            + columns
            + " rows="
            + spread(2, 32)
            + " kind="
            + kind
            + " events="
            + spread(1, 8));
    maybe(kind.equals("constant-weight") ? 1 : 0, "codebook.bits=" + between(24, 96));
    maybe(
        kind.equals("disjunct") ? 4 : 0,
        "field=" + pick("7", "8", "11", "16") + " blocks=" + between(3, 8));
    maybe(xor ? 2 : 0, "pipeline=" + between(1, 4));
    maybe(2, xor ? "hits=held" : "hits=held dead_time=8");
    maybe(4, "input=wires");
    maybe(5, "mask_port=true");
    maybe(6, "masked=[1," + columns + "]");
    maybe(5, "bad_wires=[2]");
    maybe(xor ? 0 : 6, "stuck_channels=[3]");
    maybe(xor ? 0 : 2, "wire_faults=" + between(1, 2));
    maybe(xor ? 0 : 2, "array.skew=" + spread(1, 4));
    output(one(2));
  }

  private boolean has(String key) {
    return String.join(" ", pairs).contains(key + "=");
  }

  /** 1 if it is not set. */
  private int number(String key) {
    return Stream.of(String.join(" ", pairs).split(" "))
        .filter(pair -> pair.startsWith(key + "="))
        .mapToInt(pair -> Integer.parseInt(pair.substring(key.length() + 1)))
        .findFirst()
        .orElse(1);
  }

  private void add(String some) {
    if (!some.isEmpty()) {
      pairs.add(some);
    }
  }

  /** Once in so many times, and never for 0. */
  private void maybe(int times, String some) {
    add(times > 0 && one(times) ? some : "");
  }

  private boolean one(int times) {
    return random.below(times) == 0;
  }

  private String pick(String... choices) {
    return choices[random.below(choices.length)];
  }

  private int between(int low, int high) {
    return low + random.below(high - low + 1);
  }

  /** Evenly on a logarithmic scale. */
  private int spread(int low, int high) {
    return (int) (low * StrictMath.pow((high + 1.0) / low, random.unit()));
  }

  /** A power of two. */
  private int doubling(int low, int high) {
    return Integer.highestOneBit(spread(low, 2 * high - 1));
  }
}
