package squats.model.link;

import squats.model.design.Noise;
import squats.util.Names;

/** What a noisy link did to the bits that it carried. */
public record LinkErrors(Noise noise, long flips, Corrections corrections) {
  public static final LinkErrors CLEAN = new LinkErrors(Noise.NONE, 0, Corrections.NONE);

  /** A line for people. */
  public String sentence() {
    return Names.format(
            "%,d bit(s) flipped, zeros with a chance of %s and ones with %s",
            flips, Names.number(noise.zeroToOne()), Names.number(noise.oneToZero()))
        + (corrections.bits() > 0 ? "; " + corrections.sentence() : "");
  }
}
