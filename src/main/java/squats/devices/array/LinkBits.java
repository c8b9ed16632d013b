package squats.devices.array;

import squats.model.array.ArrayModel;
import squats.model.encode.RegisterStream;
import squats.util.Bits;
import squats.util.Json;
import squats.util.Names;

/**
 * What a recording takes on the link, beside a list that gives each busy clock its time and each
 * hit its address and any duration.
 */
record LinkBits(ArrayModel model, long registers, long hits, long busyClocks, long longest) {
  double each() {
    return (double) new ArrayHardware(model).linkBits()
        * (double) registers
        / (double) Math.max(1, hits);
  }

  /** One more bit marks a clock's last address. */
  double eachInAList() {
    return Bits.width(model.channels() - 1)
        + Bits.width(longest)
        + 1
        + (double) RegisterStream.TIME_BITS * (double) busyClocks / (double) Math.max(1, hits);
  }

  String sentence() {
    return Names.format(
        "%.0f bits a hit with their time%s; a list of addresses and times takes %.0f",
        each(), model.rtl().outputBits() > 0 ? ", in packets" : "", eachInAList());
  }

  Json json() {
    return new Json().put("bits_per_hit", each()).put("list_bits_per_hit", eachInAList());
  }
}
