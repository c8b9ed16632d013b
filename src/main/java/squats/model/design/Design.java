package squats.model.design;

import java.util.List;

/**
 * A validated encoder. {@code DesignRules} is the only source of one.
 *
 * @param adc the converter whose codes the registers hold
 * @param converters each channel's own, with its baseline and its threshold
 * @param levelGroups how many groups the codes are dealt into, each with its own part of the
 *     register
 * @param linkNoise the flips on the link
 * @param settings what it was made from, kept so that later errors can name their line
 */
public record Design(
    String name,
    Framing frame,
    Adc adc,
    Intake intake,
    List<Adc> converters,
    Pulses pulses,
    int levelGroups,
    CodebookSpec codebook,
    Network network,
    Noise linkNoise,
    RtlOptions rtl,
    Settings settings) {

  /** How many events could share one register: a slot for each sensor and index. */
  public long slots() {
    return (long) network.sensors() * frame.longestGroup();
  }

  /** T, each sensor's or channel's samples in a frame. */
  public int instants() {
    return frame.samples() / intake.channels();
  }

  /** The sensors or the channels, each of which takes a column of a recording. */
  public int columns() {
    return network.sensors() * intake.channels();
  }

  /** The converter of one of those, as the design file describes it. */
  public Adc converter(int column) {
    return converters.get(intake.multiplexed() ? column : 0);
  }

  /** False for a list, which writes its events out. */
  public boolean hasCodewords() {
    return codebook.addition() != Addition.NONE;
  }

  /** False where a register holds as many events as fit, and k is only the fewest. */
  public boolean countsEvents() {
    return settings.has(Key.EVENTS);
  }

  public Measures measures() {
    return Measures.of(pulses, adc);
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
        intake,
        converters,
        pulses,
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
   * Whether each packet ends in check bits over all of it. Only a register that adds by OR survives
   * a flipped bit, so the packets of all others always do.
   */
  public boolean hasEcc() {
    return rtl.correctFlips() > 0
        || rtl.packetRegisters() > 1
        || (rtl.outputBits() > 0 && (rtl.stamped() || codebook.addition() != Addition.OR));
  }

  /**
   * The flips in the registers that the decoder gets. A packet with check bits arrives right or is
   * lost.
   */
  public Noise noise() {
    return hasEcc() ? Noise.NONE : linkNoise;
  }
}
