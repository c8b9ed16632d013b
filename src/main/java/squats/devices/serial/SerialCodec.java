package squats.devices.serial;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import squats.analysis.trials.Load;
import squats.analysis.trials.Source;
import squats.devices.base.Codec;
import squats.devices.base.Device;
import squats.devices.base.Evidence;
import squats.devices.base.Impairments;
import squats.devices.base.Recording;
import squats.error.InputException;
import squats.io.design.CodebookCsv;
import squats.io.dump.FrameSource;
import squats.io.dump.RegisterWriter;
import squats.io.results.Rows;
import squats.io.safe.Sink;
import squats.model.adc.Quantizer;
import squats.model.adc.WholeCodes;
import squats.model.codebook.Shape;
import squats.model.design.Addition;
import squats.model.design.Design;
import squats.model.design.Key;
import squats.model.design.RegisterSum;
import squats.model.encode.Encoder;
import squats.model.encode.Model;
import squats.model.encode.SensorInput;
import squats.model.encode.SensorSet;
import squats.model.family.DesignRules;
import squats.model.link.Sensors;
import squats.util.Json;
import squats.util.Names;
import squats.util.Outcome;
import squats.util.Progress;
import squats.util.Ranges;

/** The software side of every device for sampled signals. */
public record SerialCodec(SerialHardware hardware) implements Codec {
  /** More rows than any ROM has; only a computed codebook can need a range. */
  private static final long MOST_ROWS_UNASKED = 1L << 22;

  private static final Pattern RANGE = Pattern.compile("(\\d{1,18})(?:(?:-|:|\\.\\.)(\\d{1,18}))?");

  public static Device device(SerialHardware hardware) {
    Design design = hardware.core().design();
    return new Device(
        hardware,
        new SerialCodec(hardware),
        DesignRules.warnings(design),
        Map.of(
            "is for an array, and " + design.settings().source() + " has no array.columns",
            List.of(
                "--hits --clock --duration --duration-unit --wrap --count-from --threshold --baseline --pools --unexplained --by-wire --cluster-size --bad-wires --stuck-channels --wire-faults --skew --delay"
                    .split(" "))));
  }

  @Override
  public Model stream() {
    return hardware.model();
  }

  @Override
  public Optional<Model> samples() {
    return Optional.of(stream());
  }

  @Override
  public Outcome encode(
      Recording recording, Optional<OneSensor> sensor, RegisterWriter dump, Progress progress) {
    Model model = stream();
    long[] dropped = {0};
    List<SensorInput> encoders =
        sensor.isPresent()
            ? List.of(alone(sensor.get(), dump))
            : new Sensors(model, dump.andThen(register -> dropped[0] += register.dropped() ? 1 : 0))
                .inputs();
    WholeCodes wholeCodes = new WholeCodes();
    Quantizer quantizer = new Quantizer(model.design().adc());
    long[] samples = {0};
    long[] clipped = {0};
    recording
        .signal(encoders.size() * model.design().intake().channels())
        .forEach(
            (block, count) -> {
              wholeCodes.watch(block, count);
              SensorInput.feed(encoders, block, count);
              for (int c = 0; c < block.length; c++) {
                clipped[0] += quantizer.clipped(block[c], count);
              }
              samples[0] += count;
              progress.update("encoding", samples[0], 0);
            });
    encoders.forEach(SensorInput::finish);
    dump.finish(samples[0]);
    String text =
        Names.format(
                "%,d sample(s) in %,d register(s) of %d bits",
                samples[0], dump.registers(), model.bits())
            + (clipped[0] == 0
                ? ""
                : Names.format("; %,d clipped to the ends of adc.range", clipped[0]))
            + (dropped[0] == 0
                ? ""
                : Names.format(
                    "; %,d frame(s) dropped, since their bursts overran rtl.lane_depth",
                    dropped[0]));
    return new Outcome(
        true, text, new Json(), wholeCodes.warning(model.design()).stream().toList(), true);
  }

  /** Every dump of words that add by XOR marks the absent sensors, lest one be merged twice. */
  private SensorInput alone(OneSensor sensor, RegisterWriter dump) {
    Model model = stream();
    int number = (int) Ranges.within("--sensor", sensor.number(), 0, model.sensors() - 1);
    SensorSet absent =
        sensor.marked() || model.addition() == Addition.XOR
            ? SensorSet.of(number).complement(model.sensors())
            : SensorSet.NONE;
    return SensorInput.of(
        model.design(),
        new Encoder(model, number, register -> dump.accept(register.withAbsent(absent))));
  }

  @Override
  public RegisterWriter link(Sink out) {
    return hardware.link(out);
  }

  @Override
  public FrameSource open(Capture capture) {
    return hardware.open(capture.input());
  }

  @Override
  public Totals decode(
      FrameSource source,
      Capture capture,
      Choice choice,
      Rows.Target events,
      Optional<SideFile> side,
      Progress progress) {
    return new SignalDecoding(hardware, capture.input(), progress)
        .decode(source, choice, events, side);
  }

  @Override
  public Function<Evidence, Outcome> reviewer(
      Recording recording, Impairments impairments, Choice choice, Progress progress) {
    Design design = stream().design();
    return new SignalReview(
            hardware,
            recording.signal(design.columns()),
            impairments.outages().apply(design),
            impairments.comparators().apply(design),
            hardware.onTheLink(impairments.noise().apply(design)),
            choice.decoding().apply(design),
            choice.threads(),
            progress)
        ::review;
  }

  @Override
  public Outcome evaluate(
      RandomFrames frames, Impairments impairments, Choice choice, Progress progress) {
    Design design = stream().design();
    Source source =
        Ranges.choice(frames.dashes() + "source", Source.class, frames.source().orElse("gaussian"));
    Load load =
        frames
            .events()
            .map(count -> Load.ofFrame(count).checked(design, frames.dashes() + "events"))
            .or(
                () ->
                    frames
                        .eventsPerGroup()
                        .map(
                            count -> Load.ofEachGroup(count).checked(design, "--events-per-group")))
            .orElseGet(() -> Load.designed(design));
    return new Evaluation(
            stream(),
            choice.decoding().apply(design),
            source,
            load,
            hardware.onTheLink(impairments.noise().apply(design)),
            impairments.comparators().apply(design))
        .run(frames.frames(), choice.threads(), progress);
  }

  @Override
  public void list(Optional<String> indexes, boolean byWire, Sink out) {
    Shape shape = stream().codebook().shape();
    int most = shape.indexes() - 1;
    if (indexes.isEmpty() && shape.size() > MOST_ROWS_UNASKED) {
      throw new InputException(
          stream().settings().source(),
          Names.format(
              "the codebook has %,d row(s); past %,d, choose indexes with --index FIRST-LAST, from 0 to %d",
              shape.size(), MOST_ROWS_UNASKED, most));
    }
    Matcher ends = RANGE.matcher(indexes.orElse("0-" + most));
    if (!ends.matches()) {
      throw new InputException("--index", "must be an index or a range, such as 7 or 0-9");
    }
    long first = Ranges.within("--index", Long.parseLong(ends.group(1)), 0, most);
    long last =
        ends.group(2) == null
            ? first
            : Ranges.within("--index", Long.parseLong(ends.group(2)), first, most);
    CodebookCsv.write(stream().codebook(), (int) first, (int) last, out);
  }

  @Override
  public RegisterSum sum() {
    if (!stream().design().hasCodewords()) {
      throw stream()
          .settings()
          .refuse(
              Key.KIND, "lists do not merge; decode each dump, or choose a kind with codewords");
    }
    if (stream().frame().spills()) {
      throw stream()
          .settings()
          .refuse(
              Key.OVERFLOW,
              "dumps that spill cannot be merged, since their registers do not line up; use \"flag\"");
    }
    return stream().sum();
  }
}
