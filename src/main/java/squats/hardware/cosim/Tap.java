package squats.hardware.cosim;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import squats.io.safe.Sink;
import squats.model.encode.Register;

/**
 * Takes what the RTL sends after a reset.
 *
 * @param bytes opens a file for the bytes of a link, if a bench has one
 */
public record Tap(Consumer<Register> registers, Optional<Supplier<Sink>> bytes) {
  public static final Tap NONE = new Tap(register -> {}, Optional.empty());
}
