package squats.devices.array;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import squats.devices.base.Codec;
import squats.io.dump.ClockStream;
import squats.io.results.Csv;
import squats.io.results.HitRows;
import squats.io.safe.Sink;
import squats.model.array.ArrayModel;
import squats.model.array.HitDecoder;
import squats.model.decode.StatusCounts;
import squats.util.Names;
import squats.util.Progress;

/** Writes the rows of a file of an array's registers, and sums them up. */
record HitDecoding(ClockStream clocks, Progress progress) {
  private static final int MOST_CLOCKS_NAMED = 10;
  private static final int MOST_WIRES_NAMED = 12;

  /** Writes the events, and if asked a row for each high wire that no channel explains. */
  Codec.Totals events(HitRows rows, Optional<Sink> unexplained, int countFrom) {
    StatusCounts statuses = new StatusCounts();
    List<String> lines = new ArrayList<>();
    Suspects suspects = new Suspects(clocks.model());
    long[] certain = {0};
    long[] listed = {0};
    unexplained.ifPresent(out -> out.print("frame,wire\n"));
    clocks.each(
        (place, hits) -> {
          long clock = place.time();
          rows.write(place, hits);
          statuses.add(hits.status());
          certain[0] += hits.certainCount();
          listed[0] += hits.channels().length;
          if (hits.unexplained().length > 0) {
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
        },
        suspect -> suspects.add(suspect).filter(any -> clocks.live()).ifPresent(progress::alert));
    lines.addAll(hints(clocks.model(), statuses));
    String more =
        Names.format(
            "; %,d certain hits, and %,d more that are possible",
            certain[0], listed[0] - certain[0]);
    return new Codec.Totals(
        statuses, more, lines, clocks.live() ? List.of() : suspects.warnings(), suspects.none());
  }

  /** Advice for the statuses that have a cure, a line each. */
  static List<String> hints(ArrayModel model, StatusCounts statuses) {
    boolean held = model.readout().held();
    return statuses.hints(
        status ->
            switch (status) {
              case PARTIAL ->
                  !held
                      ? ""
                      : "a partial row is a hit whose start or end is not known"
                          + (model.xor() || model.readout().deadTime() > 0
                              ? ""
                              : ", or that other hits hid for a while; if your channels must rest between hits, array.dead_time makes more of those certain");
              case AMBIGUOUS ->
                  held
                      ? "an ambiguous row is a channel that may have been hit; more wires make those rarer"
                      : "ambiguous clocks list every hit, and some channels with certain = 0 that were not hit; more wires make them rarer";
              case GAVE_UP ->
                  held
                      ? "from a gave-up row on, too many channels were possible to list those in doubt"
                      : Names.format(
                          "clocks with over %,d possible channels were given up, and list only their certain hits",
                          HitDecoder.MOST_POSSIBLE);
              case OVERLOADED ->
                  "in an overloaded clock more channels changed than could be solved; a larger frame.events makes those rarer";
              case INCONSISTENT ->
                  model.xor()
                      ? "an odd number of XOR wires changed, so one of them is faulty or late"
                      : "a wire or pool is high that no channel explains. One may be faulty (--wire-faults) or late (--skew), or pools count from another number; decode --unexplained FILE lists them all";
              case DROPPED ->
                  "a dropped row stands for its own clock and any busy one up to the next row; a deeper rtl.fifo_depth or a faster link loses fewer, and so does a higher rtl.correct_flips where bits flip";
              default -> "";
            });
  }

  private String name(int wire, int countFrom) {
    List<String> names = clocks.model().map().wireNames();
    return names.isEmpty() ? Integer.toString(wire + countFrom) : names.get(wire);
  }
}
