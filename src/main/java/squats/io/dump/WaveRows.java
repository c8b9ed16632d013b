package squats.io.dump;

import java.math.BigInteger;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import squats.error.InputException;
import squats.io.safe.Input;
import squats.io.text.Vcd;
import squats.io.text.VcdHeader.Variable;
import squats.util.Names;

/**
 * The clocks of a core's output port in a simulator's waveform. Each signal has the value that it
 * had just before the rising edge.
 */
final class WaveRows implements PortRows {
  private static final List<String> SIGNALS =
      List.of("tdata", "tvalid", "tready", "tlast", "tuser", "presence", "clock", "reset");

  private final Vcd vcd;
  private final Map<String, Variable> port;
  private final boolean alwaysReady;

  /** Whether the packets show a reset themselves, so that it does them no harm. */
  private final boolean resets;

  private boolean sent;
  private boolean interrupted;
  private boolean reset;

  private WaveRows(Vcd vcd, Map<String, Variable> port, boolean alwaysReady, boolean resets) {
    this.vcd = vcd;
    this.resets = resets;
    this.port = port;
    this.alwaysReady = alwaysReady;
  }

  /** An AXI stream of so many bits. */
  static WaveRows ofStream(Input input, int bits, boolean stamped) {
    return open(input, "tdata", bits, false, stamped);
  }

  /** A chip's {@code tx_data} and {@code tx_valid}. */
  static WaveRows ofLink(Input input) {
    return open(input, "tx_data", Byte.SIZE, true, true);
  }

  private static WaveRows open(Input input, String data, int bits, boolean link, boolean resets) {
    Vcd vcd = new Vcd(input);
    try {
      Map<String, Map<String, Variable>> scopes = new HashMap<>();
      vcd.variables()
          .forEach(
              variable ->
                  scopes
                      .computeIfAbsent(variable.scope(), scope -> new HashMap<>())
                      .put(variable.name().toLowerCase(Locale.ROOT), variable));
      List<Variable> named =
          vcd.variables().stream()
              .filter(
                  variable ->
                      variable.name().toLowerCase(Locale.ROOT).endsWith(data)
                          && !variable.name().matches("(?i)s\\d*_axis.*"))
              .toList();
      List<Map<String, Variable>> ports =
          named.stream()
              .filter(variable -> variable.width() == bits)
              .map(
                  variable ->
                      port(variable, Objects.requireNonNull(scopes.get(variable.scope())), link))
              .filter(port -> port.containsKey("clock") && port.containsKey("tvalid"))
              .toList();
      if (ports.isEmpty()) {
        throw new InputException(
            input.name(),
            "has no "
                + (link ? data : "m_axis_tdata")
                + " of "
                + bits
                + " bits with its valid and its clock beside it"
                + (named.isEmpty()
                    ? ""
                    : ", only "
                        + Names.some(
                            named.stream()
                                .map(found -> Names.quote(found.path()) + " of " + found.width())
                                .toList(),
                            4))
                + "; dump the ports of this design's core");
      }
      return new WaveRows(vcd, best(input, ports), link, resets);
    } catch (InputException e) {
      vcd.close();
      throw e;
    }
  }

  /**
   * The core's own port: it has the name that squats gives it, lacks no signal, and lies above the
   * core's inner streams.
   */
  private static Map<String, Variable> best(Input input, List<Map<String, Variable>> ports) {
    Comparator<Map<String, Variable>> order =
        Comparator.comparing(
                (Map<String, Variable> port) ->
                    !data(port).name().matches("(?i)m_axis_tdata|tx_data"))
            .thenComparingLong(
                port -> -port.keySet().stream().filter(signal -> signal.startsWith("t")).count())
            .thenComparing(port -> !port.containsKey("reset"))
            .thenComparingInt(port -> data(port).depth());
    Map<String, Variable> best = Collections.min(ports, order);
    List<Variable> tied =
        ports.stream().filter(port -> order.compare(port, best) == 0).map(WaveRows::data).toList();
    if (tied.stream().map(Variable::slices).distinct().count() > 1) {
      throw new InputException(
          input.name(),
          "has several output ports: "
              + Names.some(tied.stream().map(found -> Names.quote(found.path())).toList(), 4)
              + "; dump only the core to decode, as with $dumpvars(1, tb.core)");
    }
    return best;
  }

  private static Variable data(Map<String, Variable> port) {
    return Objects.requireNonNull(port.get("tdata"));
  }

  private static Map<String, Variable> port(
      Variable data, Map<String, Variable> scope, boolean link) {
    String prefix = data.name().toLowerCase(Locale.ROOT).replaceFirst("t?data$", "");
    List<String> clocks =
        scope.values().stream()
            .filter(Variable::namedAsClock)
            .map(clock -> clock.name().toLowerCase(Locale.ROOT))
            .toList();
    Map<String, Variable> port = new HashMap<>();
    for (String signal : SIGNALS) {
      List<String> names =
          switch (signal) {
            case "clock" -> List.of("m_aclk", "aclk", clocks.size() == 1 ? clocks.get(0) : "");
            case "reset" -> List.of("m_aresetn", "aresetn");
            case "presence" -> List.of("m_presence", "presence");
            default -> List.of(prefix + (link ? signal.substring(1) : signal));
          };
      names.stream()
          .filter(scope::containsKey)
          .findFirst()
          .ifPresent(name -> port.put(signal, scope.get(name)));
    }
    return port;
  }

  @Override
  public boolean advance() {
    while (vcd.next()) {
      if (vcd.rose(Objects.requireNonNull(port.get("clock")))) {
        BigInteger valid = bits("tvalid");
        if (valid == null || (port.containsKey("reset") && !BigInteger.ONE.equals(bits("reset")))) {
          interrupted = sent && !resets;
          reset |= port.containsKey("reset") && BigInteger.ZERO.equals(bits("reset"));
        } else if (interrupted && valid.signum() != 0) {
          throw refuse(
              "data comes after the core was reset or its tvalid was unknown; decode each run from a waveform of its own");
        } else {
          sent |= valid.signum() != 0;
          return true;
        }
      }
    }
    return false;
  }

  @Override
  public boolean followsReset() {
    return reset;
  }

  @Override
  public boolean has(String signal) {
    return port.containsKey(signal) || (alwaysReady && signal.equals("tready"));
  }

  @Override
  public boolean covers(String signal, int bits) {
    Variable variable = port.get(signal);
    return variable != null && variable.width() >= bits;
  }

  @Override
  public BigInteger value(String signal, int bits) {
    BigInteger value = bits(signal);
    if (value == null) {
      throw refuse(signal + " is unknown (x or z) while tvalid is high");
    }
    return value;
  }

  @Override
  public InputException refuse(String cause) {
    return vcd.refuse(cause);
  }

  @Override
  public void close() {
    vcd.close();
  }

  private @Nullable BigInteger bits(String signal) {
    Variable variable = port.get(signal);
    if (variable == null) {
      return has(signal) ? BigInteger.ONE : BigInteger.ZERO;
    }
    return vcd.bits(variable, true);
  }
}
