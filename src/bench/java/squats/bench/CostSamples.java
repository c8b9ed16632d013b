package squats.bench;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import squats.hardware.cost.Target;
import squats.util.Bits;
import squats.util.SplitMix64;

/**
 * Random designs for the cost model: each kind, interface, reset and overflow mode, over a wide
 * range of sizes.
 */
final class CostSamples {
  private CostSamples() {}

  /** Design number {@code n} of those with options, groups or several sensors. */
  static String withOptions(int n, Target target) {
    SplitMix64 random = SplitMix64.stream(6, n);
    int events = 2 + random.below(3);
    boolean hashed = n % 3 != 1;
    List<String> choices =
        List.of(
            "fifo_depth="
                + (2 << random.below(target == Target.ASIC ? 3 : 9))
                + " clocks="
                + (1 + random.below(2)),
            "output_bits=" + (8 << random.below(4)),
            "threshold_port=true",
            "frame_sync=true",
            "frame.groups=2",
            "adc.groups=2",
            "sensors=2"
                + (random.below(2) == 0 ? "" : " links=['s0->a','s1->a','s1->sink','a->sink']"));
    String options =
        IntStream.range(0, choices.size())
            .filter(i -> i == n % choices.size() || random.below(4) == 0)
            .mapToObj(choices::get)
            .collect(Collectors.joining(" "));
    return String.format(
        "%s samples=%d events=%d adc.bits=%d codebook.bits=%d reset=%s %s",
        hashed ? "kind=hashed" : n % 2 == 0 ? "rom=case" : "rom=image",
        8 + random.below(hashed ? 500 : 16),
        events,
        3 + random.below(hashed ? 6 : 2),
        events * (18 + random.below(8)),
        random.below(3) == 0 ? "async" : "sync",
        options);
  }

  /** Design number {@code n} of those with a syndrome register, pulse stages or both. */
  static String withPulses(int n) {
    SplitMix64 random = SplitMix64.stream(8, n);
    boolean syndrome = n % 3 != 2;
    String stages =
        (random.below(4) == 0 ? "" : "pulse.keep=peak pulse.window=" + (2 << random.below(5)))
            + " pulse.tracking="
            + (random.below(3) == 0 ? 0 : 3 + random.below(8))
            + " pulse.polarity="
            + (random.below(2) == 0 ? "both" : "positive");
    return String.format(
        "%s samples=%d events=%d adc.bits=%d threshold=0.2 %s",
        syndrome ? "kind=syndrome" : "kind=hashed codebook.bits=" + (128 + random.below(64)),
        (128 << random.below(6)) - 1,
        1 + random.below(syndrome ? 8 : 3),
        8 + random.below(5),
        n % 3 == 0 ? "sensors=" + (1 + random.below(2)) : stages);
  }

  /**
   * Design number {@code n}. ASIC ROMs are small, because Yosys is slow to turn a table into gates.
   */
  static String pairs(int n, Target target) {
    SplitMix64 random = SplitMix64.stream(4, n);
    String kind = List.of("hashed", "constant-weight", "hashed", "bernoulli").get(n % 4);
    String port = List.of("binary", "twos-complement", "thermometer").get(n % 3);
    boolean hashed = kind.equals("hashed");
    while (true) {
      int adcBits = 2 + random.below(port.equals("thermometer") ? 7 : 15);
      int levels =
          port.equals("twos-complement") || random.below(2) == 0
              ? (1 << adcBits) - 1
              : (1 << (adcBits - 1)) + random.below(1 << (adcBits - 1));
      int samples = (int) Math.pow(2, 2 + random.unit() * (hashed ? 13 : 7));
      int events = (int) Math.min(samples, Math.pow(2, random.unit() * 4.2));
      int bits = (int) (events * (2 + random.unit()) * (Bits.width(samples) + adcBits + 3));
      long rom = (long) samples * levels * bits;
      if (bits <= 600
          && (hashed
              || (samples * levels >= 48 && rom <= (target == Target.ASIC ? 30_000 : 400_000)))) {
        return String.format(
            "kind=%s interface=%s samples=%d events=%d %s codebook.bits=%d threshold=%s reset=%s overflow=%s",
            kind,
            port,
            samples,
            events,
            port.equals("twos-complement") ? "adc.bits=" + adcBits : "levels=" + levels,
            bits,
            random.below(2) == 0 ? "0" : "0.4",
            random.below(3) == 0 ? "async" : "sync",
            random.below(2) == 0 ? "flag" : "spill");
      }
    }
  }
}
