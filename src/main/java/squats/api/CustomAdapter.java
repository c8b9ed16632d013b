package squats.api;

import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import squats.error.InputException;
import squats.model.codebook.Sieve;
import squats.model.decode.Decoded;
import squats.model.decode.Decoder;
import squats.model.decode.RegisterDecoder;
import squats.model.decode.Status;
import squats.model.encode.Model;

/** Runs a user's decoder as one of ours. */
record CustomAdapter(CustomDecoder custom) implements Decoder {
  private static final String PLACE = "the custom decoder";

  @Override
  public String name() {
    return "custom";
  }

  @Override
  public String summary() {
    return "A decoder of the calling program.";
  }

  @Override
  public Supplier<RegisterDecoder> prepare(Model model) {
    Supplier<Sieve> sieves = model.codebook().sieves();

    return () -> {
      Sieve sieve = sieves.get();
      return (bits, indexes, attempt) -> {
        ReceivedRegister register =
            new ReceivedRegister(model, bits, indexes, sieve, attempt.budget());
        long[] events = checked(custom.decode(register), indexes, model);
        return new Decoded(register.complete() ? Status.ESTIMATE : Status.GAVE_UP, events);
      };
    };
  }

  private static long[] checked(@Nullable List<Event> found, int indexes, Model model) {
    if (found == null || found.stream().anyMatch(Objects::isNull)) {
      throw new InputException(
          PLACE, "returned null, or a list with a null in it; for no events, return an empty list");
    }
    long[] events =
        found.stream()
            .mapToLong(
                e -> Conversions.packed(PLACE, e.sensor(), e.index(), e.code(), indexes, model))
            .sorted()
            .toArray();
    return events;
  }
}
