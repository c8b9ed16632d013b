package squats.design;

/** Every key of the design file. */
public enum Key {
  FORMAT("format"),
  NAME("name"),
  SAMPLES("frame.samples"),
  EVENTS("frame.events"),
  OVERFLOW("frame.overflow"),
  LEVELS("adc.levels"),
  ADC_BITS("adc.bits"),
  RANGE("adc.range"),
  BASELINE("adc.baseline"),
  THRESHOLD("adc.threshold"),
  INTERFACE("adc.interface"),
  KIND("codebook.kind"),
  BITS("codebook.bits"),
  SEED("codebook.seed"),
  FILE("codebook.file"),
  RESET("rtl.reset");

  private final String path;

  Key(String path) {
    this.path = path;
  }

  /** The dotted name, such as {@code frame.samples}. */
  public String path() {
    return path;
  }
}
