package squats.encoder;

import squats.base.Digest;
import squats.base.Names;
import squats.codebook.Bits;
import squats.codebook.Codebook;
import squats.codebook.Codebooks;
import squats.codebook.Shape;
import squats.design.Adc;
import squats.design.CodebookSpec;
import squats.design.Design;
import squats.design.Framing;
import squats.design.Network;

/** A design together with its codebook: all that encoding, decoding and generating need. */
public record Model(Design design, Codebook codebook) {
  /** Draws the design's codebook. */
  public static Model of(Design design) {
    return new Model(design, Codebooks.draw(design));
  }

  /** The width of a register. */
  public int bits() {
    return codebook.shape().bits();
  }

  /**
   * Sixteen hex digits of a SHA-256 over all that decoding depends on. Dumps carry it, so the text
   * hashed here is frozen: a new setting may join it only where it differs from its default.
   */
  public String fingerprint() {
    Framing frame = design.frame();
    Adc adc = design.adc();
    CodebookSpec spec = design.codebook();
    Digest digest =
        new Digest()
            .add(
                Names.format(
                    "samples=%d events=%d overflow=%s groups=%d sensors=%d levels=%d low=%x high=%x baseline=%x threshold=%x kind=%s bits=%d",
                    frame.samples(),
                    frame.events(),
                    Names.of(frame.overflow()),
                    frame.groups(),
                    design.network().sensors(),
                    adc.levels(),
                    Double.doubleToLongBits(adc.low()),
                    Double.doubleToLongBits(adc.high()),
                    Double.doubleToLongBits(adc.baseline()),
                    Double.doubleToLongBits(adc.threshold()),
                    Names.of(spec.kind()),
                    spec.bits()));
    Network network = design.network();
    if (design.levelGroups() > 1) {
      digest.add("level-groups=" + design.levelGroups());
    }
    if (network.perSensor() != Network.UNLIMITED) {
      digest.add("per-sensor=" + network.perSensor());
    }
    if (network.perInstant() != Network.UNLIMITED) {
      digest.add("per-instant=" + network.perInstant());
    }
    if (spec.kind() == CodebookSpec.Kind.FILE) {
      Shape shape = codebook.shape();
      for (long n = 0; n < shape.size(); n++) {
        digest.add(Bits.hex(codebook.word(shape.event(n)), bits()));
      }
    } else {
      digest.add("seed=" + spec.seed());
    }
    return digest.hex().substring(0, 16);
  }
}
