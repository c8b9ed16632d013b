package squats.model.encode;

import java.util.Optional;
import java.util.stream.Stream;
import squats.model.codebook.Codebook;
import squats.model.design.Adc;
import squats.model.design.Addition;
import squats.model.design.CodebookSpec;
import squats.model.design.Design;
import squats.model.design.Framing;
import squats.model.design.Key;
import squats.model.design.Measures;
import squats.model.design.Network;
import squats.model.design.RegisterSum;
import squats.model.design.RtlOptions;
import squats.model.design.Settings;
import squats.util.Digest;
import squats.util.Names;

/**
 * A design together with its codebook or its list: all that encoding, decoding and generating need.
 */
public record Model(Design design, RegisterCode code, Optional<LaneQueue> laneQueue)
    implements RegisterStream {
  /** For a design of one lane. */
  public Model(Design design, RegisterCode code) {
    this(design, code, Optional.empty());
  }

  @Override
  public int instants() {
    return design.instants();
  }

  @Override
  public boolean marksDrops() {
    return design.rtl().fifoDepth() > 0 || design.intake().multiplexed();
  }

  /** Empty for a list. */
  public Optional<Codebook> words() {
    return code instanceof Codewords words ? Optional.of(words.codebook()) : Optional.empty();
  }

  /** Refuses a list. */
  public Codebook codebook() {
    if (code instanceof Codewords words) {
      return words.codebook();
    }
    throw settings()
        .refuse(
            Key.KIND,
            Names.quote(design.codebook().kind()) + " writes its events out, and has no codewords");
  }

  public Addition addition() {
    return design.codebook().addition();
  }

  public RegisterSum sum() {
    return RegisterSum.of(design);
  }

  @Override
  public Settings settings() {
    return design.settings();
  }

  @Override
  public Framing frame() {
    return design.frame();
  }

  @Override
  public RtlOptions rtl() {
    return design.rtl();
  }

  @Override
  public int sensors() {
    return design.network().sensors();
  }

  @Override
  public boolean hasEcc() {
    return design.hasEcc();
  }

  @Override
  public boolean timed() {
    return false;
  }

  @Override
  public int bits() {
    return design.registerBits();
  }

  /**
   * Sixteen hex digits of a SHA-256 over all that decoding depends on. Dumps carry it, so the text
   * hashed here is frozen: a new setting may join it only where it differs from its default.
   */
  @Override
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
                    spec.kind(),
                    spec.bits()));
    adc.ladder()
        .ifPresent(
            ladder ->
                Stream.concat(ladder.references().stream(), ladder.values().stream())
                    .forEach(
                        number -> digest.add(Long.toHexString(Double.doubleToLongBits(number)))));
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
    if (design.pulses().waveform()) {
      digest.add("before=" + design.pulses().before() + " after=" + design.pulses().after());
    }
    Measures measures = design.measures();
    if (measures.bits() > 0) {
      digest.add(
          Names.format(
              "area=%d width=%d flags=%d",
              measures.areaBits(), measures.widthBits(), measures.flagBits()));
    }
    if (design.intake().multiplexed()) {
      digest.add(
          "channels="
              + design.intake().channels()
              + (design.intake().zerosVary() ? " baselines" : ""));
      design
          .converters()
          .forEach(own -> digest.add(Long.toHexString(Double.doubleToLongBits(own.baseline()))));
    }
    if (design.intake().controlled()) {
      digest.add("control");
    }
    code.identify(digest);
    return digest.hex().substring(0, 16);
  }
}
