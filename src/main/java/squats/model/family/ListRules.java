package squats.model.family;

import java.util.List;
import squats.model.design.Addition;
import squats.model.design.Framing;
import squats.model.design.Key;
import squats.model.design.Network;
import squats.model.design.Noise;
import squats.model.design.Pulses;
import squats.model.design.RtlOptions;
import squats.model.design.Settings;

/** The keys that only lists have, and those that they cannot have. */
public final class ListRules {
  private ListRules() {}

  public static void check(Settings settings, Kind kind) {
    String named = "codebook.kind = \"" + kind.name() + "\"";
    for (Key key : Kinds.keys()) {
      if (settings.has(key) && !kind.keys().contains(key)) {
        throw settings.refuse(
            key,
            "is not read with "
                + named
                + "; remove it, or set the kind to "
                + Kinds.names(other -> other.keys().contains(key)));
      }
    }
    Pulses pulses = Pulses.of(settings);
    if (!pulses.measures().isEmpty() && !kind.carriesMeasures()) {
      throw settings.refuse(
          Key.MEASURE,
          "does not go with "
              + named
              + ", which holds only places and codes; set the kind to "
              + Kinds.names(Kind::carriesMeasures));
    }
    if (kind.addition() == Addition.NONE) {
      checkList(settings, named);
    } else if (pulses.waveform()) {
      throw settings.refuse(
          pulses.before() > 0 ? Key.BEFORE : Key.AFTER,
          "does not go with "
              + named
              + ", which has no word for a quiet sample; set the kind to one of "
              + Kinds.names(other -> other.addition() == Addition.NONE));
    }
  }

  private static void checkList(Settings settings, String named) {
    String clash = "does not go with " + named + ", since ";
    if (Network.of(settings).distributed()) {
      throw settings.refuse(
          Key.SENSORS,
          clash
              + "lists do not merge; give each sensor a core of its own, or choose a kind with codewords");
    }
    for (Key key : List.of(Key.GROUPS, Key.LEVEL_GROUPS)) {
      if (settings.count(key, 1, Integer.MAX_VALUE, 1) > 1) {
        throw settings.refuse(key, clash + "a list has no codebook to share; remove this key");
      }
    }
    if (settings.choice(Key.OVERFLOW, Framing.Overflow.SPILL) != Framing.Overflow.SPILL) {
      throw settings.refuse(Key.OVERFLOW, clash + "a list always spills; remove this key");
    }
    Noise noise = Noise.of(settings);
    if (noise.any() && RtlOptions.of(settings).correctFlips() == 0) {
      throw settings.refuse(
          noise.zeroToOne() > 0 ? Key.ZERO_TO_ONE : Key.ONE_TO_ZERO,
          clash + "one flipped bit spoils a list; set rtl.output_bits and rtl.correct_flips");
    }
  }
}
