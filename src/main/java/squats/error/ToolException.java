package squats.error;

/** An outside tool is missing, broke or hung; commands exit with 3. */
public final class ToolException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /**
   * Creates the failure.
   *
   * @param message which tool, what happened, and what to install if it is missing
   */
  public ToolException(String message) {
    super(message);
  }
}
