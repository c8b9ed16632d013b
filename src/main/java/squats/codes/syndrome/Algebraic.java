package squats.codes.syndrome;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.LongStream;
import squats.model.codebook.Codebook;
import squats.model.codebook.Events;
import squats.model.codebook.LevelGroups;
import squats.model.decode.Admissible;
import squats.model.decode.Attempt;
import squats.model.decode.Decoded;
import squats.model.decode.Decoder;
import squats.model.decode.RegisterDecoder;
import squats.model.decode.Status;
import squats.model.design.Design;
import squats.model.design.Network;
import squats.model.encode.Model;
import squats.util.ErrorLocator;

/**
 * Solves a syndrome register for its events, and checks them against every sum and the count. Two
 * sets of at most k events never have the same 2k sums, so a set that passes is the only one.
 */
final class Algebraic implements Decoder {
  static final Decoder DECODER = new Algebraic();

  private Algebraic() {}

  @Override
  public String name() {
    return "algebraic";
  }

  @Override
  public String summary() {
    return "The only decoder of a syndrome register, and its default: solves for the events, exactly.";
  }

  @Override
  public boolean checksItself() {
    return true;
  }

  @Override
  public Supplier<RegisterDecoder> prepare(Model model) {
    Design design = model.design();
    boolean limited =
        design.levelGroups() > 1
            || design.network().perSensor() != Network.UNLIMITED
            || design.network().perInstant() != Network.UNLIMITED;
    Solver solver =
        new Solver(
            model.codebook(),
            (Syndromes) model.codebook().drawn(),
            limited ? Optional.of(Admissible.of(design)) : Optional.empty(),
            design.noise().any() ? Status.ESTIMATE : Status.UNIQUE);
    return () -> solver;
  }

  /**
   * It keeps no state, so all threads share one.
   *
   * @param limits those that the algebra does not hold by itself
   * @param solved the status of a register that passes; a flipped bit can pass too
   */
  private record Solver(Codebook whole, Syndromes book, Optional<Admissible> limits, Status solved)
      implements RegisterDecoder {
    @Override
    public Decoded decode(long[] register, int indexes, Attempt attempt) {
      Decoded found =
          whole instanceof LevelGroups groups
              ? inGroups(groups, register, indexes)
              : solve(register, indexes);
      return limits.isEmpty() || found.status() != solved || limits.get().admits(found.events())
          ? found
          : new Decoded(Status.INCONSISTENT, Decoded.onePerSlot(found.events()));
    }

    private Decoded inGroups(LevelGroups groups, long[] register, int indexes) {
      Status status = solved;
      LongStream.Builder events = LongStream.builder();
      for (int group = 0; group < groups.groups(); group++) {
        Decoded part = solve(groups.part(register, group), indexes);
        status = status.worst(part.status());
        for (long shared : part.events()) {
          long event = groups.event(shared, group);
          if (event < 0) {
            return without(Status.INCONSISTENT);
          }
          events.add(event);
        }
      }
      long[] sorted = events.build().sorted().toArray();
      return new Decoded(status, status == solved ? sorted : Decoded.onePerSlot(sorted));
    }

    private Decoded solve(long[] register, int indexes) {
      int count = book.count(register);
      if (count > book.layout().events()) {
        return without(
            count == book.layout().events() + 1 ? Status.OVERLOADED : Status.INCONSISTENT);
      }
      int[] sums = book.read(register);
      Optional<ErrorLocator> terms = ErrorLocator.of(book.field(), Arrays.copyOf(sums, 2 * count));
      if (terms.isEmpty() || terms.get().locators().length != count) {
        return without(Status.INCONSISTENT);
      }
      int[] weights = terms.get().weights();
      long[] events = new long[count];
      for (int i = 0; i < count; i++) {
        events[i] = book.event(weights[i], terms.get().locators()[i]);
        if (events[i] < 0 || Events.index(events[i]) >= indexes) {
          return without(Status.INCONSISTENT);
        }
        book.addTerms(events[i], sums);
      }
      Arrays.sort(events);
      return Arrays.equals(sums, new int[sums.length])
          ? new Decoded(solved, events)
          : without(Status.INCONSISTENT);
    }

    private static Decoded without(Status status) {
      return new Decoded(status, new long[0]);
    }
  }
}
