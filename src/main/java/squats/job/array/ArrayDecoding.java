package squats.job.array;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import squats.io.dump.ClockSource;
import squats.io.results.Csv;
import squats.io.results.HitsCsv;
import squats.io.safe.Sink;
import squats.model.array.ArrayModel;
import squats.model.array.BusyClock;
import squats.model.array.HitDecoder;
import squats.model.array.Hits;
import squats.model.decode.Status;
import squats.model.decode.StatusCounts;
import squats.model.link.Repairs;
import squats.util.Names;
import squats.util.Progress;

/** Decodes a file of an array's registers, of any length. */
public record ArrayDecoding(ArrayModel model, ClockSource source, Progress progress) {
  private static final int MOST_CLOCKS_NAMED = 10;
  private static final int MOST_WIRES_NAMED = 12;

  /** Writes the events, and if asked a row for each high wire that no channel explains. */
  public Totals events(Sink events, Optional<Sink> unexplained, int countFrom) {
    HitsCsv csv = new HitsCsv(events);
    HitDecoder decoder = new HitDecoder(model);
    StatusCounts statuses = new StatusCounts();
    List<String> lines = new ArrayList<>();
    long certain = 0;
    long listed = 0;
    unexplained.ifPresent(out -> out.print("frame,wire\n"));
    for (BusyClock register = source.next(); register != null; register = source.next()) {
      Hits hits = decoder.decode(register);
      long clock = register.clock();
      csv.write(clock, hits);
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
    lines.add(
        0,
        Names.format(
            "%,d frame(s): %s; %,d certain hits, and %,d more that are possible",
            statuses.frames(), statuses, certain, listed - certain));
    source
        .repairs()
        .filter(any -> model.design().rtl().correctFlips() > 0)
        .map(Repairs::sentence)
        .ifPresent(lines::add);
    lines.addAll(hints(statuses));
    return new Totals(statuses, lines, source.doubts());
  }

  /** What was decoded, its summary with advice, and what the file leaves open. */
  public record Totals(StatusCounts statuses, List<String> lines, List<String> warnings) {}

  /** Advice for the statuses that have a cure, a line each. */
  static List<String> hints(StatusCounts statuses) {
    return Stream.of(Status.values())
        .filter(status -> statuses.of(status) > 0)
        .map(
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
                })
        .filter(hint -> !hint.isEmpty())
        .map(hint -> "hint: " + hint)
        .toList();
  }

  private String name(int wire, int countFrom) {
    return model.map().wireNames().isEmpty()
        ? Integer.toString(wire + countFrom)
        : model.map().wireNames().get(wire);
  }
}
