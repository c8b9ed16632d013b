package squats.io.dump;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Supplier;
import squats.model.array.ArrayModel;
import squats.model.array.ClockDecoder;
import squats.model.array.Health;
import squats.model.array.HitDecoder;
import squats.model.array.Hits;
import squats.model.array.WireHealth;
import squats.model.decode.Status;
import squats.model.encode.Register;
import squats.util.Parallel;

/**
 * Decodes a file of an array's registers, of any length. If it is live, each clock is out before
 * the next is read.
 */
public record ClockStream(ArrayModel model, FrameSource source, int threads, boolean live) {
  private static final int CLOCKS_A_JOB = 512;

  /** Hands on the clocks in order, and what looks stuck as soon as it does. */
  public void each(BiConsumer<Place, Hits> sink, Consumer<WireHealth.Suspect> suspects) {
    Health health = Health.of(model, suspects);
    if (model.readout().skew() > 0 || model.readout().held()) {
      together(sink, health);
    } else {
      apart(sink, health);
    }
    health.finish();
  }

  private void apart(BiConsumer<Place, Hits> sink, Health health) {
    ThreadLocal<HitDecoder> decoders = ThreadLocal.withInitial(() -> new HitDecoder(model));
    boolean exact = model.readout().faults() == 0;
    try (Parallel<Runnable> parallel = new Parallel<>(threads, Runnable::run)) {
      for (boolean more = true; more; ) {
        List<Register> registers = new ArrayList<>();
        List<Place> places = new ArrayList<>();
        while (more && registers.size() < (live ? 1 : CLOCKS_A_JOB)) {
          List<Register> frame = source.next();
          more = !frame.isEmpty();
          if (more) {
            registers.add(frame.get(0));
            places.add(place(frame.get(0)));
          }
        }
        Supplier<Runnable> job =
            () -> {
              HitDecoder decoder = decoders.get();
              Hits[] hits = new Hits[registers.size()];
              Arrays.setAll(hits, n -> decoder.decode(registers.get(n)));
              return () -> {
                for (int n = 0; n < hits.length; n++) {
                  sink.accept(places.get(n), hits[n]);
                  health.see(
                      places.get(n).time(),
                      registers.get(n),
                      exact && hits[n].status() != Status.INCONSISTENT);
                }
              };
            };
        if (live) {
          job.get().run();
        } else {
          parallel.submit(job::get);
        }
      }
      parallel.finish();
    }
  }

  private void together(BiConsumer<Place, Hits> sink, Health health) {
    ClockDecoder decoder = null;
    Place last = null;
    for (List<Register> frame = source.next(); !frame.isEmpty(); frame = source.next()) {
      Register register = frame.get(0);
      Place place = place(register);
      if (decoder == null || last == null || place.run() != last.run()) {
        if (decoder != null && last != null) {
          decoder.lose(last.time() + 1);
        }
        decoder =
            ClockDecoder.of(
                model, (clock, hits) -> sink.accept(new Place(clock, clock, place.run()), hits));
        // A hit may have begun during the reset.
        if (last != null || source.startsLate()) {
          decoder.lose(place.time());
        }
      }
      last = place;
      health.see(place.time(), register, false);
      if (register.dropped()) {
        decoder.lose(place.time());
        sink.accept(place, Hits.DROPPED);
      } else {
        decoder.take(place.time(), register.bits());
      }
    }
    if (decoder != null) {
      decoder.finish();
    }
  }

  private Place place(Register register) {
    return source.place().orElseGet(() -> Place.of(register.time(), 1));
  }
}
