package squats.design;

/**
 * A validated encoder. {@link DesignRules} is the only source of one.
 *
 * @param settings what it was made from, kept so that later errors can name their line
 */
public record Design(
    String name,
    Framing frame,
    Adc adc,
    CodebookSpec codebook,
    Network network,
    RtlOptions rtl,
    Settings settings) {
  /** The same design with one setting changed, validated again. */
  public Design with(Key key, Object value) {
    return DesignRules.validate(settings.with(key, value));
  }

  /** How many events could share one register: a slot for each sensor and index. */
  public long slots() {
    return (long) network.sensors() * frame.longestGroup();
  }

  /** How many codewords the codebook defines, those in the dead zone included. */
  public long codewords() {
    return slots() * adc.levels();
  }
}
