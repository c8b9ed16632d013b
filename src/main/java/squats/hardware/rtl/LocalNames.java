package squats.hardware.rtl;

/**
 * The names inside a top module, which its template writes as {@code $my.name}. The user chooses
 * that module's own name, and linters warn of a wire that hides it.
 */
public record LocalNames(String module) {
  public String get(String wanted) {
    return wanted.equals(module) ? wanted + "_net" : wanted;
  }
}
