package squats.model.design;

/** How codewords add up in a register, and the registers of several sensors in a relay. */
public enum Addition {
  OR("|"),
  XOR("^"),
  /** A list has no codewords, and its registers cannot be merged. */
  NONE("");

  private final String operator;

  Addition(String operator) {
    this.operator = operator;
  }

  /** The operator in Verilog and in C. */
  public String operator() {
    return operator;
  }

  /** The sum of 64 bits of each side. */
  public long of(long one, long other) {
    return switch (this) {
      case OR -> one | other;
      case XOR -> one ^ other;
      case NONE -> throw new IllegalStateException("lists do not add");
    };
  }
}
