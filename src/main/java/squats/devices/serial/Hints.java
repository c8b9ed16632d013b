package squats.devices.serial;

import java.util.List;
import squats.model.decode.StatusCounts;
import squats.model.design.Addition;
import squats.model.design.Design;
import squats.model.design.Key;
import squats.model.design.Network;
import squats.model.family.Kinds;
import squats.model.family.Sizing;
import squats.util.Names;

/** Advice for the statuses that have a cure. */
final class Hints {
  private Hints() {}

  /**
   * The advice, a line each.
   *
   * @param load the most events that a register had to hold, as far as is known
   */
  static List<String> of(SerialHardware hardware, StatusCounts statuses, int load) {
    Design design = hardware.core().design();
    return statuses.hints(
        status ->
            switch (status) {
              case PARTIAL ->
                  "partial frames lack some sensors; each has a row of its own in the events, with no index";
              case AMBIGUOUS -> "more codebook.bits make ambiguous frames rarer";
              case GAVE_UP ->
                  "the decoder ml, a larger --budget or more codebook.bits may settle the frames that were given up";
              case OVERLOADED -> overloaded(hardware, load);
              case INCONSISTENT -> inconsistent(design);
              case DROPPED -> hardware.whyDropped();
              case UNIQUE, ESTIMATE -> "";
            });
  }

  private static String overloaded(SerialHardware hardware, int load) {
    Design design = hardware.core().design();
    if (design.frame().spills()) {
      return "a design that spills never sends an overloaded register, so bits were changed on the way";
    }
    int events = (int) Math.min(design.slots(), Math.max(load, design.frame().events() + 1L));
    boolean couldSpill =
        !design.network().distributed()
            && design.frame().groups() == 1
            && design.levelGroups() == 1;
    return Names.format(
        "overloaded frames had more than %d event(s) in a register, and one had at least %d. Set frame.events = %d%s%s. There may have been more; plan --from counts them in a recording",
        design.frame().events(),
        events,
        events,
        Kinds.of(design).derivedBits(design).isPresent()
            ? (design.settings().has(Key.BITS) ? " and remove codebook.bits" : "")
            : Sizing.forEvents(design, events, hardware::check)
                .map(sized -> " and codebook.bits = " + sized.codebook().bits())
                .orElse(" and lengthen the register to match"),
        couldSpill
            ? ", or set frame.overflow = \"spill\""
            : "; a higher adc.threshold or shorter frames need fewer");
  }

  private static String inconsistent(Design design) {
    boolean limited =
        design.network().perSensor() != Network.UNLIMITED
            || design.network().perInstant() != Network.UNLIMITED;
    return "an inconsistent register is one that no events within the design's limits could have made; "
        + (design.codebook().addition() != Addition.OR
            ? "one flipped bit ruins "
                + (design.hasCodewords() ? "a register that adds by XOR" : "a list")
                + ", so send it over a noisy link as packets, with rtl.output_bits and rtl.correct_flips"
            : design.noise().any()
                ? "more bits may flip than noise.zero_to_one and noise.one_to_zero say"
                : "if bits flip on the link, set noise.zero_to_one and noise.one_to_zero in the design")
        + (limited
            ? "; or a frame broke network.events_per_sensor or network.events_per_instant"
            : "");
  }
}
