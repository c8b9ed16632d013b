package squats.error;

/** Bad input or usage. The message names the place and the cause; commands exit with 2. */
public final class InputException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /**
   * Creates the failure.
   *
   * @param place where it is: a file, a file and line, or an option
   * @param cause what is wrong there, and the way out
   */
  public InputException(String place, String cause) {
    super(place + ": " + cause);
  }
}
