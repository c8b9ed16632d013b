package squats.hardware.cost;

/** The parts of a design that its cost is split by. The last two are there only in some designs. */
public enum Section {
  ADC,
  CODEBOOK,
  REGISTER,
  CONTROL,
  RELAYS,
  OUTPUT
}
