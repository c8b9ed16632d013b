package squats.job.paper;

import java.util.List;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.IntStream;
import squats.io.results.Chart;
import squats.io.results.Csv;
import squats.job.paper.FlipTrials.Count;
import squats.job.paper.FlipTrials.Trial;
import squats.util.Names;

/** Wrong frames against the flip rate, and the rate at which the register overtakes the list. */
final class FlipFigure {
  static final String NAME = "flips";
  private static final String REGISTER = "hashed register, ML";
  private static final String LIST = "list with BCH, measured";
  private static final String PACKET = "syndrome packet, with framing";
  private static final String CALCULATED = "list with BCH, calculated";

  /** The calculated curve is drawn down to here. */
  private static final double LEAST_DRAWN = 1e-6;

  private FlipFigure() {}

  static Figure of(List<Trial> trials) {
    StringBuilder csv =
        new StringBuilder("curve,flip_rate,frames,wrong_frames,wrong_rate,low,high\n");
    trials.forEach(t -> csv.append(row(REGISTER, t, t.register())));
    trials.forEach(t -> csv.append(row(LIST, t, t.list())));
    trials.forEach(t -> csv.append(row(CALCULATED, t, "", "", calculated(t))));
    trials.forEach(t -> csv.append(row(PACKET, t, t.packet())));
    List<Chart.Point> curve =
        IntStream.rangeClosed(1, (int) (10 * trials.get(trials.size() - 1).percent()))
            .mapToObj(tenths -> new Chart.Point(tenths / 10.0, FlipTrials.listRate(tenths / 10.0)))
            .filter(point -> point.y() >= LEAST_DRAWN)
            .toList();
    OptionalInt listColour = OptionalInt.of(Contender.CODED_LIST.colour());
    return new Figure(
        NAME,
        finding(trials),
        Names.format(
            "T = %,d and a %d-bit converter. The list takes %d bits, and its code corrects %d flips in %d. The syndrome packet also has to number and check its frame in those bits, and so corrects only %d; it marks each frame that it loses. A triangle marks a run without a wrong frame, at the highest rate that it allows.",
            FlipTrials.SAMPLES,
            FlipTrials.ADC_BITS,
            FlipTrials.CODE.dataBits(),
            FlipTrials.CODE.corrects(),
            FlipTrials.CODE.length(),
            FlipTrials.packetDesign(0).rtl().correctFlips()),
        new Chart(
            Names.format(
                "%d event(s) in %d bits, as bits flip", FlipTrials.EVENTS, FlipTrials.BITS),
            new Chart.Axis("flipped bits (%)", false),
            new Chart.Axis("share of wrong frames", true),
            List.of(
                new Chart.Series(
                    REGISTER,
                    Chart.Style.LINE,
                    points(trials, Trial::register),
                    OptionalInt.of(Contender.HASHED.colour())),
                new Chart.Series(LIST, Chart.Style.POINTS, points(trials, Trial::list), listColour),
                new Chart.Series(CALCULATED, Chart.Style.DASHED, curve, listColour),
                new Chart.Series(
                    PACKET,
                    Chart.Style.LINE,
                    points(trials, Trial::packet),
                    OptionalInt.of(Contender.SYNDROME.colour())))),
        csv.toString());
  }

  /** The register's measured rate is set against the list's calculated one, which is exact. */
  private static String finding(List<Trial> trials) {
    Standings standings = new Standings();
    for (Trial trial : trials) {
      standings.add(
          Names.number(trial.percent()) + "%",
          "the hashed register",
          trial.register().rate(),
          "the list",
          calculated(trial));
    }
    return "Ahead, by flip rate: " + standings.text() + "." + crossing(trials);
  }

  /**
   * A sentence on the rate from which the register stays lower, interpolated on the logarithmic
   * axis. Empty unless it had wrong frames on both sides.
   */
  private static String crossing(List<Trial> trials) {
    int from = trials.size();
    while (from > 0 && gap(trials.get(from - 1)) < 0) {
      from--;
    }
    if (from == 0 || from == trials.size() || trials.get(from).register().wrong() == 0) {
      return "";
    }
    Trial before = trials.get(from - 1);
    Trial after = trials.get(from);
    double share = gap(before) / (gap(before) - gap(after));
    return Names.format(
        " The curves cross near %.1f%%, an estimate from %,d wrong frames.",
        before.percent() + share * (after.percent() - before.percent()),
        before.register().wrong() + after.register().wrong());
  }

  private static double gap(Trial trial) {
    return Math.log(trial.register().rate().value() / calculated(trial).value());
  }

  private static Reading calculated(Trial trial) {
    return Reading.exact(FlipTrials.listRate(trial.percent()));
  }

  private static List<Chart.Point> points(List<Trial> trials, Function<Trial, Count> count) {
    return trials.stream()
        .map(
            trial -> {
              Reading rate = count.apply(trial).rate();
              return new Chart.Point(trial.percent(), rate.value(), rate.low(), rate.high());
            })
        .toList();
  }

  private static String row(String curve, Trial trial, Count count) {
    return row(curve, trial, count.frames(), count.wrong(), count.rate());
  }

  private static String row(String curve, Trial trial, Object frames, Object wrong, Reading rate) {
    return Csv.row(
        curve,
        Names.format("%.3f", trial.percent() / 100),
        frames,
        wrong,
        Names.format("%.4e", rate.value()),
        Names.format("%.4e", rate.low()),
        Names.format("%.4e", rate.high()));
  }
}
