package squats.cost;

/** The parts of a core that its cost is split by. */
public enum Section {
  ADC,
  CODEBOOK,
  REGISTER,
  CONTROL
}
