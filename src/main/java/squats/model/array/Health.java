package squats.model.array;

import java.util.function.Consumer;
import squats.model.encode.Register;

/** Watches an array's registers for wires and channels that look stuck. */
public interface Health {
  /** The listener hears of each suspect once. */
  static Health of(ArrayModel model, Consumer<WireHealth.Suspect> listener) {
    return model.xor() ? new XorHealth(model, listener) : new WireHealth(model, listener);
  }

  /** Takes the next register; {@code sound} if sound wires are known to explain it. */
  void see(long clock, Register register, boolean sound);

  /** After the last register. */
  default void finish() {}
}
