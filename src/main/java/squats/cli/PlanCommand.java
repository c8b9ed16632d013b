package squats.cli;

import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import squats.devices.base.Planned;
import squats.error.InputException;
import squats.hardware.cost.Target;
import squats.io.recording.Purpose;
import squats.io.recording.Signal;
import squats.io.safe.Input;
import squats.job.Planning;
import squats.model.design.Framing;
import squats.model.design.Key;
import squats.model.design.Network;
import squats.model.design.Noise;
import squats.model.design.Settings;
import squats.model.design.Timestamp;
import squats.model.design.Transport;
import squats.model.family.Kind;
import squats.model.family.Kinds;
import squats.model.family.Sizing;
import squats.planner.Goal;
import squats.util.Names;
import squats.util.Parallel;
import squats.util.Ranges;

@Command(
    name = "plan",
    description =
        "Choose a design for a recording, or for sizes that you give, and write its design file.",
    footer = {
      "  squats plan --from recording.wav -o design.toml",
      "  squats plan --samples 1024 --events 8 --adc-bits 12 -o design.toml",
      "  squats plan --from hits.csv --clock 25 --array 256x256 -o design.toml"
    })
final class PlanCommand extends Subcommand {
  static final String AUTO = "auto";

  @Option(
      names = "--from",
      paramLabel = "SIGNAL",
      description = "The recording to plan for. It decides whatever you do not set by an option.")
  @Nullable Path signalFile;

  @Mixin SignalOptions signalOptions;

  @Mixin HitOptions hitOptions;

  @Option(names = "--samples", paramLabel = "T", description = "The samples in a frame.")
  @Nullable Long samples;

  @Option(
      names = "--events",
      paramLabel = "K",
      description = "The most events that one register must hold.")
  @Nullable Long events;

  @Option(names = "--adc-bits", paramLabel = "N", description = "The converter's bits.")
  @Nullable Long adcBits;

  @Option(
      names = "--range",
      paramLabel = "LOW,HIGH",
      split = ",",
      description = "The converter's range (default without --from: its signed codes).")
  @Nullable List<Double> range;

  @Mixin ArrayPlanOptions array;

  @Option(
      names = "--overflow",
      paramLabel = "MODE",
      description =
          "What happens to events that do not fit a register: spill (default) sends further registers, and flag marks the frame as overloaded.")
  Framing.@Nullable Overflow overflow;

  @Option(
      names = "--sensors",
      paramLabel = "N",
      description = "The sensors that share a register (default: one for each --column, or 1).")
  @Nullable Long sensors;

  @Option(
      names = "--links",
      paramLabel = "LINK",
      split = ",",
      description =
          "A network's links, such as 's0->a,s1->a,a->sink' (default: each sensor to the sink).")
  @Nullable List<String> links;

  @Option(
      names = "--lanes",
      paramLabel = "P",
      description = "The samples that the converter delivers in one clock: 2, 4, 8 or 16.")
  @Nullable Long lanes;

  @Option(
      names = "--multiplexed",
      description =
          "With --from: the columns are channels that take turns on one bus, each with its own baseline and threshold.")
  boolean multiplexed;

  @Mixin TransportOptions transport;

  @Mixin PulseOptions pulse;

  @Mixin ChannelOptions channel;

  @Option(
      names = "--kind",
      paramLabel = "KIND",
      completionCandidates = Plannable.class,
      description =
          "The codebook: ${COMPLETION-CANDIDATES}. With auto, all compete, with and without check bits on a noisy link. Default: an OR register without a ROM, or the best within a budget.")
  @Nullable String kind;

  @Option(
      names = "--compare",
      description =
          "With --from: write no design, but print the best of each kind, and what that is for.")
  boolean compare;

  @Option(
      names = "--output-bits",
      paramLabel = "W",
      description = "Send each register as a packet, over a port of 8, 16, 32 or 64 bits.")
  @Nullable Long outputBits;

  @Option(
      names = "--timestamp",
      paramLabel = "SOURCE",
      description = "Give each packet its time: count, or port for your own time on an input.")
  @Nullable Timestamp timestamp;

  @Option(
      names = "--link-rate",
      paramLabel = "BITS",
      description =
          "With --from: size a FIFO for a link that carries this many bits in the time of one sample, or in an array's clock.")
  @Nullable Double linkRate;

  @Option(
      names = "--name",
      paramLabel = "NAME",
      description = "The top module (default ${DEFAULT-VALUE}).")
  String name = "encoder";

  @Option(
      names = "--frame-error",
      paramLabel = "RATE",
      description =
          "The share of frames that may be ambiguous, or on a noisy link wrong (default 1e-6).")
  double frameError = Sizing.USUAL_FRAME_ERROR;

  @Option(
      names = "--target",
      paramLabel = "NAME",
      description = "Where area is counted: ice40 (default), ecp5, xilinx7 or asic.")
  @Nullable Target target;

  @Option(
      names = {"--max-luts", "--max-area"},
      paramLabel = "N",
      description = "The budget of LUTs, or of square micrometres for asic.")
  double maxLogic = Double.POSITIVE_INFINITY;

  @Option(names = "--max-block-rams", paramLabel = "N", description = "The budget of block RAMs.")
  long maxBlockRams = Long.MAX_VALUE;

  @Option(
      names = "--seconds",
      paramLabel = "S",
      description = "How much work goes into trials, in seconds of a usual machine (default 10).")
  double seconds = 10;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "The design file. Default: standard output.")
  @Nullable Path output;

  @Option(names = "--json", description = "Print the figures as JSON; needs -o.")
  boolean json;

  private int channels = 1;

  /** The kinds that can be planned. */
  static final class Plannable implements Iterable<String> {
    static boolean is(Kind kind) {
      return kind.planned() != Kind.Planned.NEVER;
    }

    @Override
    public Iterator<String> iterator() {
      return Stream.concat(
              Stream.of(AUTO), Kinds.all().stream().filter(Plannable::is).map(Kind::name))
          .iterator();
    }
  }

  @Override
  public Integer call() {
    if (compare) {
      refuse(
          "does not go with --compare, which tries all kinds and writes no design",
          "--kind",
          "--output",
          "--link-rate",
          "--array");
    }
    if (json && output == null && !compare) {
      throw new InputException("--json", "takes standard output, so name the design file with -o");
    }

    if (timestamp != null
        && timestamp != Timestamp.NONE
        && outputBits == null
        && transport.transport != Transport.PACKETS) {
      throw new InputException("--timestamp", "travels in packets; give --output-bits too");
    }
    Planned planning = plan();
    planning.design().ifPresent(toml -> files().write(output, sink -> sink.print(toml)));
    return compare ? show(planning.outcome(), json) : summarise(planning.outcome(), json);
  }

  private Planned plan() {
    if (linkRate != null && (signalFile == null || !(linkRate > 0 && linkRate < 1e12))) {
      throw new InputException("--link-rate", "must be above 0, and needs --from");
    }
    if (!(seconds > 0 && seconds < 1e7)) {
      throw new InputException("--seconds", "must be above 0, not " + seconds);
    }
    if (array.size != null) {
      refuse(
          "is not for an array",
          "--transport",
          "--sample-clocks",
          "--byte-clocks",
          "--keep",
          "--polarity",
          "--lanes",
          "--multiplexed",
          "--measure",
          "--before",
          "--after",
          "--fit-references");
      return array.plan(this);
    }
    if (transport.transport == Transport.PACKETS) {
      refuse(
          "sizes a FIFO, and chips have none; give --sample-clocks and --byte-clocks",
          "--link-rate");
    }
    refuse(
        "is for an array; give --array COLUMNS[xROWS]",
        "--hits",
        "--clock",
        "--wrap",
        "--duration",
        "--duration-unit",
        "--count-from",
        "--certain",
        "--mask",
        "--wire-faults",
        "--max-fan-in",
        "--max-fan-out");
    if (signalFile == null) {
      refuse("needs a recording; give --from", "--fit-references", "--compare", "--multiplexed");
      if (samples == null || events == null || adcBits == null) {
        throw new InputException(
            "plan", "give --from SIGNAL, or all of --samples, --events and --adc-bits");
      }
      return Planning.fromNumbers(goal(fixed()), progress());
    }
    try (Input input = files().open(signalFile)) {
      if (multiplexed) {
        refuse(
            "does not go with --multiplexed, whose channels share one core and even steps",
            "--sensors",
            "--links",
            "--transport",
            "--fit-references");
        channels = signalOptions.open(input, Purpose.SIGNAL).columns().size();
      } else if (sensors == null && !signalOptions.columns.isEmpty()) {
        sensors = (long) signalOptions.open(input, Purpose.SIGNAL).columns().size();
        if (sensors > Network.MAX_SENSORS) {
          throw new InputException(
              "--column",
              Names.format(
                  "names %,d columns, each a sensor, and a network has at most %d; name fewer, add --multiplexed, or plan for their hits with --array and --threshold",
                  sensors, Network.MAX_SENSORS));
        }
      }
      Signal signal = signalOptions.open(terminal(), input, sensors() * channels);
      if (compare) {
        return new Planned(Optional.empty(), Planning.compare(goal(fixed()), signal, progress()));
      }
      return Planning.fromSignal(
          goal(fixed()),
          signal,
          linkRate == null ? OptionalDouble.empty() : OptionalDouble.of(linkRate),
          progress());
    }
  }

  private int sensors() {
    return (int)
        Ranges.within(
            "--sensors",
            sensors == null ? Math.max(1, multiplexed ? 1 : signalOptions.columns.size()) : sensors,
            1,
            Network.MAX_SENSORS);
  }

  private Goal goal(Settings fixed) {
    if (!(frameError > 0 && frameError < 1)) {
      throw new InputException("--frame-error", "must be above 0 and below 1, not " + frameError);
    }
    if (!(maxLogic >= 0)) {
      throw new InputException("--max-luts", "must be at least 0, not " + maxLogic);
    }
    return new Goal(
        fixed,
        auto() || compare,
        pulse.fitsReferences,
        frameError,
        Optional.ofNullable(target),
        maxLogic,
        Ranges.within("--max-block-rams", maxBlockRams, 0, Long.MAX_VALUE),
        Duration.ofMillis((long) (1000 * seconds)),
        Parallel.cores());
  }

  boolean auto() {
    return kind != null && AUTO.equalsIgnoreCase(kind.strip());
  }

  private Settings fixed() {
    if (kind != null && !auto() && Kinds.named(kind).filter(Plannable::is).isEmpty()) {
      throw new InputException(
          "--kind",
          Names.quote(kind)
              + " is no kind that can be planned; choose one of "
              + String.join(", ", new Plannable()));
    }
    Map<Key, @Nullable Object> given = new HashMap<>();
    given.put(Key.SAMPLES, positive("--samples", samples));
    given.put(Key.EVENTS, positive("--events", events));
    given.put(Key.ADC_BITS, positive("--adc-bits", adcBits));
    given.put(Key.RANGE, range);
    given.put(Key.BASELINE, finite("--baseline", hitOptions.baseline));
    given.put(Key.THRESHOLD, finite("--threshold", hitOptions.threshold));
    given.put(Key.OVERFLOW, overflow);
    given.put(Key.KIND, auto() ? null : kind);
    given.put(Key.LINKS, links);
    given.put(Key.LANES, lanes);
    given.put(Key.CHANNELS, multiplexed ? channels : null);
    given.put(Key.OUTPUT_BITS, outputBits);
    given.put(Key.TIMESTAMP, timestamp);
    transport.addTo(given);
    pulse.addTo(given);
    Noise noise = channel.or(Noise.NONE);
    Settings settings =
        Settings.empty("plan")
            .with(Key.NAME, name)
            .with(Key.SENSORS, sensors())
            .with(Key.ZERO_TO_ONE, noise.zeroToOne())
            .with(Key.ONE_TO_ZERO, noise.oneToZero());
    for (Map.Entry<Key, @Nullable Object> entry : given.entrySet()) {
      settings =
          entry.getValue() == null ? settings : settings.with(entry.getKey(), entry.getValue());
    }
    return settings;
  }

  private static @Nullable Long positive(String option, @Nullable Long value) {
    return value == null ? null : (Long) Ranges.within(option, value, 1, Long.MAX_VALUE);
  }

  private static @Nullable Double finite(String option, @Nullable Double value) {
    if (value != null && !Double.isFinite(value)) {
      throw new InputException(option, "must be a finite number");
    }
    return value;
  }
}
