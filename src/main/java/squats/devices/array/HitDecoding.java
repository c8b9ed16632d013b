package squats.devices.array;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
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
import squats.util.Progress;

/** Decodes a file of an array's registers, of any length. */
record HitDecoding(ArrayModel model, FrameSource source, Progress progress) {
  private static final int MOST_CLOCKS_NAMED = 10;
  private static final int MOST_WIRES_NAMED = 12;

  /** Writes the events, and if asked a row for each high wire that no channel explains. */
  Codec.Totals events(HitRows rows, Optional<Sink> unexplained, int countFrom) {
    HitDecoder decoder = new HitDecoder(model);
    StatusCounts statuses = new StatusCounts();
    List<String> lines = new ArrayList<>();
    long certain = 0;
    long listed = 0;
    unexplained.ifPresent(out -> out.print("frame,wire\n"));
    for (List<Register> frame = source.next(); !frame.isEmpty(); frame = source.next()) {
      Register register = frame.get(0);
      Hits hits = decoder.decode(register);
      Place place = source.place().orElse(Place.of(register.time(), 1));
      long clock = place.time();
      rows.write(place, hits);
      statuses.add(hits.status());
      certain += hits.certainCount();
      listed += hits.channels().length;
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
    }
    lines.addAll(hints(statuses));
    String more =
        Names.format(
            "; %,d certain hits, and %,d more that are possible", certain, listed - certain);
    return new Codec.Totals(statuses, more, lines, List.of());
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
