package squats.model.design;

/**
 * A validated encoder. {@code DesignRules} is the only source of one.
 *
 * @param levelGroups how many groups the codes are dealt into, each with its own part of the
 *     register
 * @param settings what it was made from, kept so that later errors can name their line
 */
public record Design(
    String name,
    Framing frame,
    Adc adc,
    int levelGroups,
    CodebookSpec codebook,
    Network network,
    Noise noise,
    RtlOptions rtl,
    Settings settings) {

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
            codebook.kind(), codebook.addition(), bits, codebook.seed(), codebook.file()),
        network,
        noise,
        rtl,
        settings);
  }
}
