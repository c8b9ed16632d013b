package squats.model.decode;

import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import squats.model.design.Addition;
import squats.model.encode.Model;

/**
 * Holds a decoder that proves nothing to its {@code estimate}: the events must be admissible, and
 * fit the registers. If not, a short search tells a register that no admissible set explains from
 * one that the decoder merely failed on.
 */
record CheckedEstimate(RegisterDecoder guesser, Jury jury) implements RegisterDecoder {
  private static final long STEPS_TO_FIND_THE_CAUSE = 1_000_000;

  /** What all threads share. The search's tables are built only if a guess fails. */
  static final class Jury {
    private final Model model;
    private final Fit fit;
    private final Admissible rules;
    private final Admissible capacity;
    private final ThreadLocal<RegisterDecoder> search =
        ThreadLocal.withInitial(() -> searches().get());
    private @Nullable Supplier<RegisterDecoder> searches;

    Jury(Model model) {
      this.model = model;
      fit = new Fit(model, Fit.FALSE_ALARM);
      rules = Admissible.of(model.design());
      capacity = Admissible.capacity(model.design());
    }

    private synchronized Supplier<RegisterDecoder> searches() {
      if (searches == null) {
        searches = Decoders.ML.prepare(model);
      }
      return searches;
    }
  }

  @Override
  public Decoded decode(long[] register, int indexes, Attempt attempt) {
    Decoded guess = guesser.decode(register, indexes, attempt);
    Status status = guess.status();
    if (status == Status.ESTIMATE
        && !(jury.rules.admits(guess.events()) && jury.fit.holds(register, guess.events()))) {
      boolean tooMany =
          Admissible.ANY.admits(guess.events())
              && !jury.capacity.admits(guess.events())
              && jury.fit.holds(register, guess.events());
      status =
          cause(
              tooMany ? Status.OVERLOADED : Status.INCONSISTENT,
              search -> search.decode(register, indexes, brief(attempt)));
    }
    return new Decoded(status, Decoded.onePerSlot(guess.events()));
  }

  @Override
  public Decoded decodeSpilled(List<long[]> registers, int indexes, Attempt attempt) {
    List<Decoded> parts = registers.stream().map(bits -> decode(bits, indexes, attempt)).toList();
    Decoded frame = Decoded.join(parts);
    return frame.status() != Status.ESTIMATE || SpillChain.couldBeSpills(parts, jury.rules.most())
        ? frame
        : frame.with(
            cause(
                Status.INCONSISTENT,
                search -> search.decodeSpilled(registers, indexes, brief(attempt))));
  }

  /** The search needs words that add by OR; for others, the guess is all there is to go by. */
  private Status cause(Status byTheGuess, Function<RegisterDecoder, Decoded> search) {
    return jury.model.addition() == Addition.OR
        ? search.apply(jury.search.get()).status().worst(Status.GAVE_UP)
        : byTheGuess;
  }

  private static Attempt brief(Attempt attempt) {
    return attempt.within(STEPS_TO_FIND_THE_CAUSE);
  }
}
