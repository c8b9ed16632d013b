package squats.design;

import java.util.List;
import squats.base.Names;

/** Turns settings into a design, or says which one is impossible and what would do. */
public final class DesignRules {
  /** The version of the design file that this release writes, and the newest that it reads. */
  public static final int FORMAT = 1;

  public static final int MAX_SAMPLES = 1 << 30;
  public static final int MAX_ADC_BITS = 16;
  public static final int MAX_REGISTER_BITS = 16_384;
  public static final int MAX_LEVEL_GROUPS = 16;
  public static final int MAX_THERMOMETER_LEVELS = 1023;

  private DesignRules() {}

  /** Checks every value and their combinations. */
  public static Design validate(Settings settings) {
    checkFormat(settings);
    String name = ModuleName.checked(settings);
    Network network = Network.of(settings);
    Framing frame = frame(settings, network);
    Adc adc = adc(settings);
    CodebookSpec codebook = codebook(settings);
    RtlOptions rtl = RtlOptions.of(settings);
    Design design =
        new Design(
            name,
            frame,
            adc,
            levelGroups(settings, adc, codebook),
            codebook,
            network,
            Noise.of(settings),
            rtl,
            settings);
    Capacity.check(design);
    return design;
  }

  /** Refuses a file from a later release; its other keys may mean anything. */
  public static void checkFormat(Settings settings) {
    int format = settings.count(Key.FORMAT, 1, Integer.MAX_VALUE, FORMAT);
    if (format > FORMAT) {
      throw settings.refuse(
          Key.FORMAT,
          "is " + format + ", but this release reads format " + FORMAT + "; upgrade squats");
    }
  }

  private static int levelGroups(Settings settings, Adc adc, CodebookSpec codebook) {
    int groups = settings.count(Key.LEVEL_GROUPS, 1, MAX_LEVEL_GROUPS, 1);
    if (Integer.bitCount(groups) > 1 || (groups > 1 && 2 * groups > adc.levels() + 1)) {
      throw settings.wrong(
          Key.LEVEL_GROUPS, "a power of two that leaves each group at least two codes");
    }
    if (groups > 1 && codebook.kind() == CodebookSpec.Kind.FILE) {
      throw settings.refuse(
          Key.LEVEL_GROUPS, "needs a codebook that is drawn, not read from a file");
    }
    if (groups * codebook.bits() > MAX_REGISTER_BITS) {
      throw settings.wrong(
          Key.BITS,
          "at most " + MAX_REGISTER_BITS / groups + " for each of " + groups + " groups of levels");
    }
    return groups;
  }

  private static Framing frame(Settings settings, Network network) {
    int samples = (int) settings.whole(Key.SAMPLES, 1, MAX_SAMPLES);
    int events = (int) settings.whole(Key.EVENTS, 1, MAX_SAMPLES);
    if ((long) samples * network.sensors() > MAX_SAMPLES) {
      throw settings.wrong(
          Key.SAMPLES,
          "at most " + MAX_SAMPLES / network.sensors() + " for " + network.sensors() + " sensors");
    }
    int groups = settings.count(Key.GROUPS, 1, samples, 1);
    boolean shared =
        network.distributed()
            || groups > 1
            || settings.count(Key.LEVEL_GROUPS, 1, MAX_LEVEL_GROUPS, 1) > 1;
    Framing frame =
        new Framing(
            samples,
            events,
            settings.choice(Key.OVERFLOW, shared ? Framing.Overflow.FLAG : Framing.Overflow.SPILL),
            groups);
    int slots = network.sensors() * frame.longestGroup();
    if (events > slots) {
      throw settings.refuse(
          Key.EVENTS,
          Names.format(
              "%d events cannot occur in %d samples; use 1 to %d, or raise frame.samples",
              events, slots, slots));
    }
    if (shared && frame.spills()) {
      throw settings.refuse(
          Key.OVERFLOW,
          "spill works only with one sensor and no groups, since all must send the same number of registers; use \"flag\"");
    }
    return frame;
  }

  private static Adc adc(Settings settings) {
    int levels = levels(settings);
    String wanted = "[low, high], two finite numbers with low below high";
    if (!(settings.required(Key.RANGE, wanted) instanceof List<?> range
        && range.size() == 2
        && range.get(0) instanceof Number low
        && range.get(1) instanceof Number high
        && low.doubleValue() < high.doubleValue()
        && Double.isFinite(high.doubleValue() - low.doubleValue()))) {
      throw settings.wrong(Key.RANGE, wanted);
    }
    Adc adc =
        new Adc(
            levels,
            low.doubleValue() + 0.0,
            high.doubleValue() + 0.0,
            settings.number(Key.BASELINE, 0),
            settings.number(Key.THRESHOLD, 0),
            settings.choice(Key.INTERFACE, Adc.Port.BINARY));
    if (adc.step() < Math.max(Double.MIN_NORMAL, 16 * Math.ulp(Math.max(-adc.low(), adc.high())))) {
      throw settings.refuse(
          Key.RANGE, "is too narrow to tell " + (levels + 1) + " codes apart; widen it");
    }
    if (adc.baseline() < adc.low() || adc.baseline() > adc.high()) {
      throw settings.refuse(
          settings.has(Key.BASELINE) ? Key.BASELINE : Key.RANGE,
          Names.format(
              "the baseline, %s, is outside the range; set adc.baseline to the resting level, from %s to %s",
              Names.number(adc.baseline()), Names.number(adc.low()), Names.number(adc.high())));
    }
    double furthest = Math.max(adc.zero(), levels - adc.zero()) * adc.step();
    if (adc.threshold() < 0 || adc.threshold() >= furthest) {
      throw settings.wrong(
          Key.THRESHOLD,
          "at least 0 and below "
              + Names.number(furthest)
              + " (the code furthest from the baseline)");
    }
    if (adc.port() == Adc.Port.TWOS_COMPLEMENT && !settings.has(Key.ADC_BITS)) {
      throw settings.refuse(Key.INTERFACE, "twos-complement needs adc.bits in place of adc.levels");
    }
    if (adc.port() == Adc.Port.THERMOMETER && levels > MAX_THERMOMETER_LEVELS) {
      throw settings.refuse(
          Key.INTERFACE,
          Names.format(
              "thermometer takes up to %d levels, not %d; use binary",
              MAX_THERMOMETER_LEVELS, levels));
    }
    return adc;
  }

  private static int levels(Settings settings) {
    if (settings.has(Key.LEVELS) == settings.has(Key.ADC_BITS)) {
      throw settings.refuse(Key.LEVELS, "set exactly one of adc.levels and adc.bits");
    }
    return settings.has(Key.LEVELS)
        ? (int) settings.whole(Key.LEVELS, 1, (1 << MAX_ADC_BITS) - 1)
        : (1 << settings.whole(Key.ADC_BITS, 1, MAX_ADC_BITS)) - 1;
  }

  private static CodebookSpec codebook(Settings settings) {
    CodebookSpec.Kind kind = settings.choice(Key.KIND, CodebookSpec.Kind.class);
    boolean fromFile = kind == CodebookSpec.Kind.FILE;
    if (!fromFile && settings.has(Key.FILE)) {
      throw settings.refuse(
          Key.FILE, "is read only with kind = \"file\"; remove it or change the kind");
    }
    return new CodebookSpec(
        kind,
        (int) settings.whole(Key.BITS, 1, MAX_REGISTER_BITS),
        settings.has(Key.SEED) ? settings.whole(Key.SEED, 0, Long.MAX_VALUE) : 1,
        fromFile ? settings.text(Key.FILE) : "");
  }
}
