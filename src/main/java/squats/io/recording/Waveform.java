package squats.io.recording;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import squats.error.InputException;
import squats.io.safe.Input;
import squats.io.text.Vcd;
import squats.io.text.VcdHeader.Variable;
import squats.util.Names;

/**
 * A simulator's waveform as a table: a row for each rising edge of a clock, or else for each point
 * in time.
 *
 * @param variables by their columns' positions; the position after them is the time
 */
record Waveform(
    Input input,
    List<Variable> variables,
    List<Column> columns,
    List<Column> others,
    Optional<Variable> clock,
    boolean signed,
    OptionalDouble seconds,
    OptionalDouble hertz,
    List<String> notes)
    implements SampleTable {
  private static final int EXACT_BITS = 53;
  private static final long MANY_SAMPLES = 1 << 24;

  static SampleTable open(Input input, ReadOptions options) {
    WaveSurvey survey = WaveSurvey.of(input, options.time().sampleOn());
    Optional<Variable> clock =
        options.time().checked() || options.time().sampleOn() != null
            ? survey.clock()
            : Optional.empty();
    List<Variable> variables = survey.variables();
    Map<String, Long> uses =
        variables.stream().collect(Collectors.groupingBy(Variable::name, Collectors.counting()));
    List<Column> columns = new ArrayList<>();
    List<Column> others = new ArrayList<>();
    List<String> unread = new ArrayList<>();
    for (int n = 0; n < variables.size(); n++) {
      Variable variable = variables.get(n);
      Column column =
          new Column(
              n + 1,
              uses.getOrDefault(variable.name(), 0L) == 1 ? variable.name() : variable.path(),
              survey.paths(n));
      if (!survey.valid(n) || (variable.width() > EXACT_BITS && !variable.real())) {
        others.add(column);
        unread.add(column.toString());
      } else {
        (clock.filter(found -> survey.sameEdges(found, variable)).isPresent() ? others : columns)
            .add(column);
      }
    }
    List<String> notes =
        new ArrayList<>(
            unread.isEmpty()
                ? List.of()
                : List.of(
                    Names.some(unread, 4)
                        + ": wider than 53 bits, or unknown (x or z) after the start"));
    if (columns.isEmpty()) {
      throw new InputException(
          input.name(), "holds no samples" + (notes.isEmpty() ? "" : ", only " + notes.get(0)));
    }
    if (clock.isPresent()
        && variables.stream()
            .anyMatch(variable -> variable.name().toLowerCase(Locale.ROOT).endsWith("valid"))) {
      notes.add("valid, ready and reset signals: every clock gives a sample, whatever they say");
    }
    if (clock.isEmpty() && options.time().checked()) {
      survey.steady().stream()
          .findFirst()
          .ifPresent(
              bit ->
                  notes.add(
                      "the even toggling of "
                          + Names.quote(bit.path())
                          + ", since other signals change faster; if it is the clock, give --sample-on"));
    }
    Waveform rows =
        new Waveform(
            input,
            variables,
            columns,
            others,
            clock,
            options.signed(),
            survey.seconds(),
            clock.map(survey::hertz).orElse(OptionalDouble.empty()),
            notes);
    if (clock.isPresent() || !options.time().checked() || options.purpose().list()) {
      return Formats.timed(input, rows, options);
    }
    if (survey.span() / survey.step() > Math.max(MANY_SAMPLES, 1000 * survey.stamps())) {
      throw new InputException(
          input.name(),
          "has no clock, and "
              + (survey.span() / survey.step() <= Resampled.MOST_SAMPLES
                  ? Names.format(
                      "the step %d, which divides all changes, makes %,d samples. Give --resample %1$d to take them all, or --ignore-time to take one at each change",
                      survey.step(), survey.span() / survey.step() + 1)
                  : "a step that divides all changes would make more than 2^36 samples. Give --ignore-time to take one at each change, or --resample with a longer step, which loses what is shorter")
              + ". --sample-on names a clock");
    }
    return new Resampled(input.name(), rows, (double) survey.step(), false);
  }

  @Override
  public String format() {
    return "VCD"
        + clock
            .map(found -> ", a sample at each rising edge of " + Names.quote(found.path()))
            .orElse("")
        + (signed ? ", signed" : ", buses unsigned");
  }

  @Override
  public Optional<Time> time(List<Column> chosen) {
    return Optional.of(new Time(new Column(variables.size() + 1, "time"), seconds));
  }

  @Override
  public OptionalDouble rate(List<Column> chosen) {
    return hertz;
  }

  @Override
  public Cursor open(List<Column> chosen) {
    return new Pass(chosen);
  }

  @Override
  public List<String> rows(List<Column> chosen, RowReader reader) {
    throw new InputException(
        input.name(),
        "is a waveform, and no list of hits; with a signal for each channel, give --threshold");
  }

  private final class Pass implements Cursor {
    private final Vcd vcd = new Vcd(input);
    private final List<Column> chosen;
    private boolean begun;
    private long early;

    Pass(List<Column> chosen) {
      this.chosen = chosen;
    }

    @Override
    public int read(double[][] block) {
      int count = 0;
      while (count < block[0].length && vcd.next()) {
        if (clock.isEmpty() || vcd.rose(clock.get())) {
          boolean known = true;
          for (int c = 0; c < block.length; c++) {
            block[c][count] = value(chosen.get(c));
            known &= Double.isFinite(block[c][count]);
            if (begun && !known) {
              throw vcd.refuse(chosen.get(c) + " is unknown (x or z), or is no number");
            }
          }
          begun |= known;
          early += begun ? 0 : 1;
          count += begun ? 1 : 0;
        }
      }
      return count;
    }

    private double value(Column column) {
      if (column.position() > variables.size()) {
        return (double) vcd.time();
      }
      Variable variable = variables.get(column.position() - 1);
      if (variable.real()) {
        return vcd.real(variable, clock.isPresent());
      }
      BigInteger bits = vcd.bits(variable, clock.isPresent());
      if (bits == null) {
        return Double.NaN;
      }
      int width = variable.width();
      boolean negative =
          (signed || variable.type().matches("integer|(short|long)?int|byte"))
              && width > 1
              && bits.testBit(width - 1);
      BigInteger number = negative ? bits.subtract(BigInteger.ONE.shiftLeft(width)) : bits;
      if (number.bitLength() > EXACT_BITS) {
        throw vcd.refuse(column + " is beyond 2^53, so it cannot be read exactly");
      }
      return number.doubleValue();
    }

    @Override
    public List<String> passedOver() {
      return Stream.concat(
              notes.stream(),
              Stream.of(
                      Names.format(
                          "%s at the start, until all chosen signals have a value",
                          Names.count(early, clock.isPresent() ? "clock" : "time step")))
                  .filter(note -> early > 0))
          .toList();
    }

    @Override
    public void close() {
      vcd.close();
    }
  }
}
