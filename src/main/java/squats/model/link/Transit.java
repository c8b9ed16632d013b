package squats.model.link;

import squats.model.design.Noise;
import squats.util.Names;

/** What a noisy link did to the bits that it carried. */
public record Transit(Noise noise, long flips, Repairs repairs) {
  public static final Transit CLEAN = new Transit(Noise.NONE, 0, Repairs.NONE);

  /** A line for people. */
  public String sentence() {
    return Names.format(
            "%,d bit(s) flipped, zeros with a chance of %s and ones with %s",
            flips, Names.number(noise.zeroToOne()), Names.number(noise.oneToZero()))
        + (repairs.bits() > 0 ? "; " + repairs.sentence() : "");
  }
}
