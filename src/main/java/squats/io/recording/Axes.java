package squats.io.recording;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import squats.io.text.Cells;
import squats.util.Names;

/**
 * The columns of a text table that count time or rows, or mark the trigger.
 *
 * @param columns the indexes of the numeric ones, from 0
 * @param clock the index of the one that the rows are held to, or -1; it may hold dates
 * @param origin the clock's first value
 * @param counts whether the clock is a row number, so that a jump in it means missing rows
 */
record Axes(List<Integer> columns, int clock, double origin, TimeSteps pace, boolean counts) {
  static final Axes NONE = new Axes(List.of(), -1, 0, TimeSteps.uneven(1), false);

  static final int CONVINCING_ROWS = 16;

  /** A column in the first rows. */
  private record Candidate(int index, String name, double[] values, TimeSteps pace) {
    boolean whole() {
      return DoubleStream.of(values).allMatch(value -> value == Math.rint(value));
    }

    boolean steady(int rows) {
      return values.length >= rows
          && (even(values) || (pace.even() && rises(values) && values.length >= CONVINCING_ROWS));
    }

    boolean counts() {
      return pace.step() == 1 && !Words.time(name);
    }

    /** Whether its rows come one after another in time, evenly or not. */
    boolean orders() {
      return pace.even() || (values.length > 2 && 2 * risings(values) >= values.length);
    }
  }

  static Axes find(Head head, Block block, Headings headings, int start) {
    Cells cells = block.dialect().cells();
    List<String> rows =
        head.lines().subList(start, head.lines().size()).stream()
            .filter(
                line -> {
                  String shape = block.dialect().shape(cells.split(line));
                  return block.fits(shape) || MissingValues.alike(shape, block.shape());
                })
            .toList();
    List<Integer> numeric = block.numeric();
    List<Candidate> found = new ArrayList<>();
    for (int column : numeric) {
      boolean leading =
          found.size() == numeric.indexOf(column)
              && (found.isEmpty() || found.size() + 1 < numeric.size());
      String name = headings.name(column);
      boolean inSeconds = headings.unit(column).matches("(?i)\\W?([mun]?s|seconds?)\\W?");
      if (headings.named() ? Words.axis(name) || inSeconds : leading || !found.isEmpty()) {
        Candidate candidate = candidate(block, rows, column, name);
        if (headings.named()
            ? named(candidate, leading, found, inSeconds)
            : unnamed(candidate, leading && block.shape().indexOf(Dialect.DATE) < 0, found)) {
          found.add(candidate);
        }
      }
    }
    if (found.size() == numeric.size()) {
      return withoutSamples(head, block, headings, start);
    }
    Stream<Candidate> dates =
        IntStream.range(0, block.shape().length())
            .filter(c -> block.shape().charAt(c) == Dialect.DATE)
            .mapToObj(c -> candidate(block, rows, c, "time"))
            .filter(date -> date.values.length == rows.size() && rises(date.values));
    List<Integer> columns = found.stream().map(Candidate::index).toList();
    // Time says more than a row number does.
    return Stream.concat(
            found.stream().filter(candidate -> !candidate.name.matches("(?i)trig.*")), dates)
        .filter(Candidate::orders)
        .min(Comparator.comparing(Candidate::counts))
        .map(clock -> new Axes(columns, clock.index, clock.values[0], clock.pace, clock.counts()))
        .orElse(new Axes(columns, -1, 0, NONE.pace, false));
  }

  /** Whether the values rise in like steps, but for new records that start where the first did. */
  static boolean even(double[] values) {
    double step = values[1] - values[0];
    long restarts = IntStream.range(1, values.length).filter(i -> values[i] == values[0]).count();
    return step > 0
        && 3 * (restarts + 1) <= Math.max(3, values.length)
        && IntStream.range(1, values.length)
            .allMatch(
                i ->
                    values[i] == values[0]
                        || Math.abs(values[i] - values[i - 1] - step) <= 0.2 * step);
  }

  static boolean rises(double[] values) {
    return values.length > 1 && risings(values) >= 0.95 * (values.length - 1);
  }

  private static long risings(double[] values) {
    return IntStream.range(1, values.length).filter(i -> values[i] > values[i - 1]).count();
  }

  /**
   * A name alone is no proof: I may be a current, T a temperature, and a rise time a measurement.
   */
  private static boolean named(
      Candidate column, boolean leading, List<Candidate> found, boolean inSeconds) {
    if (Words.neverSamples(column.name)) {
      return true;
    }
    boolean time =
        inSeconds || Words.time(column.name) || column.name.matches("(?i)|x([ (\\[/].*)?");
    if (!time && (!column.whole() || column.name.matches("(?i)[ntik]\\W.*"))) {
      return false;
    }
    boolean first = leading && found.stream().allMatch(Candidate::counts);
    return column.steady(2)
        || (first && (rises(column.values) || (column.pace.even() && column.values.length > 2)));
  }

  /** Without names, a leading column that rises is time, and so is any that keeps step with it. */
  private static boolean unnamed(Candidate column, boolean leading, List<Candidate> found) {
    if (leading) {
      return column.steady(3) || (column.values.length >= CONVINCING_ROWS && rises(column.values));
    }
    return column.steady(3)
        && found.stream()
            .anyMatch(
                time ->
                    !time.counts()
                        && Math.abs(time.pace.step() - column.pace.step())
                            <= 1e-3 * time.pace.step());
  }

  private static Candidate candidate(Block block, List<String> rows, int column, String name) {
    Cells cells = block.dialect().cells();
    boolean date = block.shape().charAt(column) == Dialect.DATE;
    double[] values =
        rows.stream()
            .map(cells::split)
            .mapToDouble(
                row ->
                    date
                        ? Dates.seconds(row.text(column))
                        : block.dialect().value(row, column, block.dialect().radixOfAxis(column)))
            .filter(Double::isFinite)
            .toArray();
    double[] grains =
        rows.stream()
            .map(line -> cells.split(line).text(column))
            .mapToDouble(date ? Dates::grain : Decimals::grain)
            .sorted()
            .toArray();
    return new Candidate(
        column,
        name,
        values,
        TimeSteps.of(values, grains.length == 0 ? 0 : grains[grains.length / 2]));
  }

  /** A sole column is always samples, unless the table shows that it has lost its real ones. */
  private static Axes withoutSamples(Head head, Block block, Headings headings, int start) {
    if (headings.names().size() > block.shape().length()) {
      throw head.refuse(
          start,
          "only time or an index is numeric; "
              + Names.quote(headings.name(block.shape().length()))
              + " has no values");
    }
    int other = block.shape().indexOf(Dialect.TEXT, block.numeric().get(0));
    String beside =
        other < 0 ? "" : block.dialect().cells().split(head.lines().get(start)).text(other);
    if (other >= 0 && !Words.unit(beside)) {
      throw head.refuse(
          start,
          "only time or an index is numeric; "
              + Names.quote(beside)
              + " is not a number"
              + block.dialect().hexAdvice(beside));
    }
    return NONE;
  }
}
