package squats.io.recording;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import org.apache.commons.math3.util.ArithmeticUtils;
import org.jspecify.annotations.Nullable;
import squats.error.InputException;
import squats.io.safe.Input;
import squats.io.text.Vcd;
import squats.io.text.VcdHeader.Variable;
import squats.util.Names;

/**
 * What one pass over a waveform shows: its clocks, its finest step, and which signals have values.
 */
final class WaveSurvey {
  private static final int CONVINCING_EDGES = 8;

  /** A clock's periods may differ by one part in so many. */
  private static final int JITTER = 20;

  private final String name;
  private final @Nullable String named;
  private final OptionalDouble seconds;
  private final List<Trace> traces = new ArrayList<>();
  private long step;
  private long span;
  private long stamps;

  /** A signal, with all the places where the hierarchy shows it under its name. */
  private static final class Trace {
    private final Variable variable;
    private final List<String> paths;
    private boolean known;
    private boolean lost;
    private long edges;
    private long lastEdge;
    private long period;
    private long digest;

    private long shortest = Long.MAX_VALUE;
    private long longest;
    private long changes;
    private long lastChange;

    /** The least time between two changes, past the first value. */
    private long closest = Long.MAX_VALUE;

    Trace(List<Variable> same) {
      variable = Collections.min(same, Comparator.comparingInt(Variable::depth));
      paths = same.stream().map(Variable::path).toList();
    }

    void follow(Vcd vcd) {
      boolean has =
          variable.real()
              ? Double.isFinite(vcd.real(variable, false))
              : vcd.bits(variable, false) != null;
      closest = changes++ < 2 ? closest : Math.min(closest, vcd.time() - lastChange);
      lastChange = vcd.time();
      lost |= known && !has;
      known |= has;
      if (!variable.real() && variable.width() == 1 && vcd.rose(variable)) {
        period = edges < 2 || period == vcd.time() - lastEdge ? vcd.time() - lastEdge : 0;
        if (edges > 0) {
          shortest = Math.min(shortest, vcd.time() - lastEdge);
          longest = Math.max(longest, vcd.time() - lastEdge);
        }
        lastEdge = vcd.time();
        digest = 31 * digest + lastEdge;
        edges++;
      }
    }

    /** Whether it toggles evenly, to within the rounding of its times. */
    boolean steady() {
      return edges >= CONVINCING_EDGES
          && longest - shortest <= longest / JITTER
          && closest >= shortest / 4;
    }
  }

  private WaveSurvey(String name, @Nullable String named, OptionalDouble seconds) {
    this.name = name;
    this.named = named;
    this.seconds = seconds;
  }

  /**
   * @param named the clock that the user chose
   */
  static WaveSurvey of(Input input, @Nullable String named) {
    try (Vcd vcd = new Vcd(input)) {
      WaveSurvey survey = new WaveSurvey(input.name(), named, vcd.seconds());
      vcd.variables().stream()
          .filter(variable -> !variable.type().matches("parameter|event|string"))
          .collect(
              Collectors.groupingBy(
                  variable -> List.of(variable.name(), variable.slices()),
                  LinkedHashMap::new,
                  Collectors.toList()))
          .values()
          .forEach(same -> survey.traces.add(new Trace(same)));
      for (long first = 0; vcd.next(); survey.stamps++) {
        first = survey.stamps == 0 ? vcd.time() : first;
        survey.span = vcd.time() - first;
        survey.step = ArithmeticUtils.gcd(survey.step, survey.span);
        for (Trace trace : survey.traces) {
          if (vcd.changed(trace.variable)) {
            trace.follow(vcd);
          }
        }
      }
      return survey;
    }
  }

  List<Variable> variables() {
    return traces.stream().map(trace -> trace.variable).toList();
  }

  List<String> paths(int variable) {
    return traces.get(variable).paths;
  }

  /** Whether a signal gets a value, and then keeps having one. */
  boolean valid(int variable) {
    return traces.get(variable).known && !traces.get(variable).lost;
  }

  OptionalDouble seconds() {
    return seconds;
  }

  /** The longest step of a grid that all points in time lie on. */
  long step() {
    return Math.max(1, step);
  }

  long span() {
    return span;
  }

  long stamps() {
    return stamps;
  }

  /**
   * The clock that the user chose, or else the only one that ticks: by its name, or else by its
   * pace.
   */
  Optional<Variable> clock() {
    List<Trace> ticking = traces.stream().filter(trace -> trace.edges > 0).toList();
    List<Trace> found =
        ticking.stream()
            .filter(
                trace ->
                    named == null
                        ? trace.variable.namedAsClock()
                        : trace.variable.name().equals(named) || trace.paths.contains(named))
            .toList();
    if (named == null && found.isEmpty()) {
      found = unnamedClocks();
    }
    if (named != null && found.isEmpty()) {
      throw new InputException(
          name,
          "has no bit "
              + Names.quote(named)
              + " that rises; --sample-on takes one of: "
              + listing(ticking));
    }
    if (found.stream().map(trace -> trace.digest).distinct().count() > 1) {
      throw new InputException(
          name,
          "has several clocks: "
              + listing(found)
              + ". Choose one, as in --sample-on "
              + found.get(0).variable.path().replaceAll("\\p{Cc}", "?"));
    }
    return found.stream()
        .map(trace -> trace.variable)
        .min(Comparator.comparingInt(Variable::depth));
  }

  /** The fastest even bits, if there is something else to sample, and no bus changes faster. */
  private List<Trace> unnamedClocks() {
    List<Trace> clocks = fastestSteady();
    List<Trace> rest = traces.stream().filter(trace -> !clocks.contains(trace)).toList();
    List<Trace> buses =
        rest.stream().filter(trace -> trace.variable.real() || trace.variable.width() > 1).toList();
    return clocks.stream()
        .filter(
            clock ->
                !rest.isEmpty()
                    && (buses.isEmpty() ? rest : buses)
                        .stream()
                            .allMatch(
                                trace -> trace.closest >= clock.shortest - clock.shortest / JITTER))
        .toList();
  }

  private List<Trace> fastestSteady() {
    long fastest =
        traces.stream().filter(Trace::steady).mapToLong(trace -> trace.shortest).min().orElse(0);
    return traces.stream().filter(trace -> trace.steady() && trace.shortest == fastest).toList();
  }

  /** The fastest bits that toggle evenly, beside other signals. */
  List<Variable> steady() {
    return fastestSteady().stream()
        .filter(trace -> traces.size() > 1)
        .map(trace -> trace.variable)
        .toList();
  }

  /** Whether a variable is that clock, perhaps under another clock's name. */
  boolean sameEdges(Variable clock, Variable other) {
    return other.equals(clock)
        || (other.namedAsClock() && trace(other).digest == trace(clock).digest);
  }

  /** A clock's frequency, if it is steady. */
  OptionalDouble hertz(Variable clock) {
    Trace trace = trace(clock);
    return seconds.stream()
        .filter(unit -> trace.edges > 1 && trace.period > 0)
        .map(unit -> 1 / (unit * (double) trace.period))
        .findFirst();
  }

  private Trace trace(Variable variable) {
    return traces.stream()
        .filter(trace -> trace.variable.equals(variable))
        .findFirst()
        .orElseThrow();
  }

  private static String listing(List<Trace> traces) {
    return Names.some(
        traces.stream().map(trace -> Names.quote(trace.variable.path())).toList(), 16);
  }
}
