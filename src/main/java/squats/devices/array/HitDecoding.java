package squats.devices.array;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import squats.devices.base.Codec;
import squats.io.dump.FrameSource;
import squats.io.dump.Place;
import squats.io.results.Csv;
import squats.io.results.HitRows;
import squats.io.safe.Sink;
import squats.model.array.ArrayModel;
import squats.model.array.HitDecoder;
import squats.model.array.Hits;
import squats.model.decode.Status;
import squats.model.decode.StatusCounts;
import squats.model.encode.Register;
import squats.util.Names;
import squats.util.Parallel;
import squats.util.Progress;

/** Decodes a file of an array's registers, of any length. */
record HitDecoding(
    ArrayModel model, FrameSource source, int threads, boolean live, Progress progress) {
  private static final int CLOCKS_A_JOB = 512;
  private static final int MOST_CLOCKS_NAMED = 10;
  private static final int MOST_WIRES_NAMED = 12;

  /** Writes the events, and if asked a row for each high wire that no channel explains. */
  Codec.Totals events(HitRows rows, Optional<Sink> unexplained, int countFrom) {

    StatusCounts statuses = new StatusCounts();
    List<String> lines = new ArrayList<>();
    long[] certain = {0};
    long[] listed = {0};
    unexplained.ifPresent(out -> out.print("frame,wire\n"));
    each(
        (place, hits) -> {
          long clock = place.time();
          rows.write(place, hits);
          statuses.add(hits.status());
          certain[0] += hits.certainCount();
          listed[0] += hits.channels().length;
          if (hits.status() == Status.INCONSISTENT) {
            List<String> names =
                IntStream.of(hits.unexplained()).mapToObj(wire -> name(wire, countFrom)).toList();
            unexplained.ifPresent(
                out -> names.forEach(name -> out.print(Csv.row(clock, Csv.inert(name)))));
            if (lines.size() < MOST_CLOCKS_NAMED) {
              lines.add(
                  "frame "
                      + clock
                      + ": no channel explains "
                      + Names.some(names.stream().map(Names::quote).toList(), MOST_WIRES_NAMED));
            }
          }
          progress.update("decoding clocks", statuses.frames(), 0);
        });
    lines.addAll(hints(statuses));
    String more =
        Names.format(
            "; %,d certain hits, and %,d more that are possible",
            certain[0], listed[0] - certain[0]);
    return new Codec.Totals(statuses, more, lines, List.of());
  }

  /** Hands on each clock in order, and if it is live before the next is read. */
  private void each(BiConsumer<Place, Hits> sink) {
    ThreadLocal<HitDecoder> decoders = ThreadLocal.withInitial(() -> new HitDecoder(model));
    try (Parallel<Runnable> parallel = new Parallel<>(threads, Runnable::run)) {
      for (boolean more = true; more; ) {
        List<Register> registers = new ArrayList<>();
        List<Place> places = new ArrayList<>();
        while (more && registers.size() < (live ? 1 : CLOCKS_A_JOB)) {
          List<Register> frame = source.next();
          more = !frame.isEmpty();
          if (more) {
            registers.add(frame.get(0));
            places.add(source.place().orElse(Place.of(frame.get(0).time(), 1)));
          }
        }
        Supplier<Runnable> job =
            () -> {
              HitDecoder decoder = decoders.get();
              Hits[] hits = new Hits[registers.size()];
              Arrays.setAll(hits, n -> decoder.decode(registers.get(n)));
              return () ->
                  IntStream.range(0, hits.length).forEach(n -> sink.accept(places.get(n), hits[n]));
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

  /** Advice for the statuses that have a cure, a line each. */
  static List<String> hints(StatusCounts statuses) {
    return statuses.hints(
        status ->
            switch (status) {
              case AMBIGUOUS ->
                  "ambiguous clocks list every hit, and some channels with certain = 0 that were not hit; more wires make them rarer";
              case GAVE_UP ->
                  Names.format(
                      "clocks with over %,d possible channels were given up, and list only their certain hits",
                      HitDecoder.MOST_POSSIBLE);
              case INCONSISTENT ->
                  "a wire or pool is high that no channel explains, so one is faulty, or pools count from another number; decode --unexplained FILE lists them all";
              case DROPPED ->
                  "a dropped row stands for its own clock and any busy one up to the next row; a deeper rtl.fifo_depth or a faster link loses fewer, and so does a higher rtl.correct_flips where bits flip";
              default -> "";
            });
  }

  private String name(int wire, int countFrom) {
    return model.map().wireNames().isEmpty()
        ? Integer.toString(wire + countFrom)
        : model.map().wireNames().get(wire);
  }
}
