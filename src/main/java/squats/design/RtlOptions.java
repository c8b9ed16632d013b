package squats.design;

/** Choices that shape the hardware and leave every register as it is. */
public record RtlOptions(Reset reset) {
  /** How {@code aresetn} acts. */
  public enum Reset {
    SYNC,
    ASYNC
  }
}
