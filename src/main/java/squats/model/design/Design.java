package squats.model.design;

/**
 * A validated encoder. {@code DesignRules} is the only source of one.
 *
 * @param levelGroups how many groups the codes are dealt into, each with its own part of the
 *     register
 * @param linkNoise the flips on the link
 * @param settings what it was made from, kept so that later errors can name their line
 */
public record Design(
    String name,
    Framing frame,
    Adc adc,
    int levelGroups,
    CodebookSpec codebook,
    Network network,
    Noise linkNoise,
    RtlOptions rtl,
    Settings settings) {
  private static final int USUAL_SKEW = 8;

  /** How many events could share one register: a slot for each sensor and index. */
  public long slots() {
    return (long) network.sensors() * frame.longestGroup();
  }

  /** The bits of a whole register. */
  public int registerBits() {
    return levelGroups * codebook.bits();
  }

  /**
   * The codes that have a codeword. Groups of levels share one for each code divided by their
   * number.
   */
  public EventCodes bookCodes() {
    return levelGroups == 1 ? adc.eventCodes() : EventCodes.all(adc.levels() / levelGroups);
  }

  /** How many codewords the codebook defines, those in the dead zone included. */
  public long codewords() {
    return slots() * (levelGroups == 1 ? adc.levels() : bookCodes().count());
  }

  /** The same with codewords of another length, which nothing checks. */
  public Design withBits(int bits) {
    return new Design(
        name,
        frame,
        adc,
        levelGroups,
        new CodebookSpec(
            codebook.kind(),
            codebook.addition(),
            codebook.counted(),
            bits,
            codebook.seed(),
            codebook.file()),
        network,
        linkNoise,
        rtl,
        settings);
  }

  /**
   * Whether each packet ends in check bits over all of it. A flipped bit ruins a register that adds
   * by XOR, so its packets always do.
   */
  public boolean sealed() {
    return rtl.correctFlips() > 0 || (rtl.outputBits() > 0 && codebook.addition() == Addition.XOR);
  }

  /** The flips in the registers that the decoder gets. A sealed packet arrives right or is lost. */
  public Noise noise() {
    return sealed() ? Noise.NONE : linkNoise;
  }

  /** Whether this is a network on one chip that never stalls, and so numbers its frames by time. */
  public boolean timed() {
    return network.distributed() && rtl.fifoDepth() > 0;
  }

  /** How many samples a sensor of a timed network may fall behind before it counts as paused. */
  public int skew() {
    int most = frame.mostSkew();
    return settings.count(Key.SKEW, 0, most, Math.min(most, USUAL_SKEW));
  }

  /** Whether the nodes are chips of their own, which send each other packets. */
  public boolean onChips() {
    return network.chips().isPresent();
  }

  /** Whether the skew is allowed only to sensors that are apart in their first frame. */
  public boolean learnsSkew() {
    return !settings.has(Key.SKEW) && skew() > 0;
  }

  public Pulses pulses() {
    return Pulses.of(settings);
  }

  /** What follows the pulse stages: the same design, for binary codes that need no more work. */
  public Design plain() {
    if (!pulses().any()) {
      return this;
    }
    Settings bare = settings.without(Key.INTERFACE).without(Key.THRESHOLD_PORT);
    for (Key key : Pulses.KEYS) {
      bare = bare.without(key);
    }
    return new Design(
        name,
        frame,
        Adc.of(bare),
        levelGroups,
        codebook,
        network,
        linkNoise,
        RtlOptions.of(bare),
        bare);
  }
}
