package squats.devices.array;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import squats.devices.base.Codec;
import squats.devices.base.Device;
import squats.devices.base.Evidence;
import squats.devices.base.Impairments;
import squats.devices.base.Recording;
import squats.error.InputException;
import squats.io.design.WiringCsv;
import squats.io.dump.ClockStream;
import squats.io.dump.FrameSource;
import squats.io.dump.PoolResults;
import squats.io.dump.RegisterWriter;
import squats.io.hits.HitList;
import squats.io.results.HitRows;
import squats.io.results.Rows;
import squats.io.safe.Sink;
import squats.model.array.ArrayModel;
import squats.model.array.BrokenWires;
import squats.model.array.Sender;
import squats.model.design.Key;
import squats.model.design.RegisterSum;
import squats.model.family.ArrayRules;
import squats.util.Json;
import squats.util.Names;
import squats.util.Outcome;
import squats.util.Progress;
import squats.util.Ranges;

/** An array in software. */
public record ArrayCodec(ArrayModel stream) implements Codec {
  private static final String NOT = "does not apply to an array, ";
  private static final Map<String, List<String>> FOREIGN_OPTIONS =
      new TreeMap<>(
          Map.of(
              NOT + "whose decoder has no choices",
              List.of("--decoder", "--budget"),
              NOT + "whose wires are broken by --fail",
              List.of("-q", "-u"),
              NOT + "which has no converter",
              List.of("--comparator-offset", "--comparator-noise"),
              NOT + "whose index is always 0",
              List.of("--index"),
              NOT + "whose events are its whole signal",
              List.of("--signal", "--rate"),
              NOT + "which has no groups; give --events",
              List.of("--events-per-group"),
              "is for a network of sensors, and not for an array",
              List.of("--sensor", "--mark-sensors")));

  public static Device device(ArrayModel model) {
    return new Device(
        new ArrayHardware(model),
        new ArrayCodec(model),
        ArrayRules.warnings(model),
        FOREIGN_OPTIONS);
  }

  @Override
  public Optional<ArrayModel> wiring() {
    return Optional.of(stream);
  }

  @Override
  public Outcome encode(
      Recording recording, Optional<OneSensor> sensor, RegisterWriter dump, Progress progress) {
    HitList list = recording.hits(stream.design().size());
    long hits = 0;
    long masked = 0;
    Playback playback = new Playback(stream, list);
    Sender sender = new Sender(stream);
    for (Optional<Playback.Tick> tick = playback.next(); tick.isPresent(); tick = playback.next()) {
      int heard = stream.heard(tick.get().hits()).length;
      hits += heard;
      masked += tick.get().hits().length - heard;
      sender.take(tick.get().clock(), tick.get().wires()).ifPresent(dump);
      progress.update("encoding", hits + masked, list.rows());
    }
    dump.finish(0);
    String text =
        Names.format(
            "%,d hit(s) in %,d register(s) of %d bits", hits, dump.registers(), stream.wires());
    return new Outcome(
        true,
        text
            + (masked > 0
                ? Names.format("; %,d more were on masked or stuck channels", masked)
                : ""),
        new Json());
  }

  @Override
  public FrameSource open(Capture capture) {
    if (capture.pools() && stream.readout().skew() > 0) {
      throw stream
          .settings()
          .refuse(
              Key.WIRE_SKEW, "does not go with --pools, whose rounds stand alone; leave it out");
    }
    if (capture.pools() && stream.readout().held()) {
      throw stream
          .settings()
          .refuse(
              Key.ARRAY_HITS, "does not go with --pools, whose rounds stand alone; leave it out");
    }
    return capture.pools()
        ? new PoolResults(capture.input(), stream, capture.countFrom())
        : FrameSource.open(capture.input(), stream);
  }

  /** A side file gets the high wires that no channel explains. */
  @Override
  public Totals decode(
      FrameSource source,
      Capture capture,
      Choice choice,
      Rows.Target events,
      Optional<SideFile> side,
      Progress progress) {
    try (HitRows rows = new HitRows(stream, events)) {
      return new HitDecoding(
              new ClockStream(stream, source, choice.threads(), capture.input().live()), progress)
          .events(rows, side.map(SideFile::sink), capture.countFrom());
    }
  }

  @Override
  public Function<Evidence, Outcome> reviewer(
      Recording recording, Impairments impairments, Choice choice, Progress progress) {
    BrokenWires broken = impairments.wires().apply(stream);
    HitList hits = recording.hits(stream.design().size());
    return run -> new HitReview(stream, broken).of(run, hits, choice, progress);
  }

  @Override
  public Outcome evaluate(
      RandomFrames frames, Impairments impairments, Choice choice, Progress progress) {
    HitSource source =
        Ranges.choice(
            frames.dashes() + "source", HitSource.class, frames.source().orElse("uniform"));
    int live = stream.channels() - stream.design().masked().size();
    long count =
        Ranges.within(
            frames.dashes() + "events",
            frames.events().orElse(Math.min(live, stream.design().events())),
            0,
            live);
    return new HitEvaluation(
            stream,
            impairments.wires().apply(stream),
            source,
            (int) count,
            frames.clusterSize(),
            choice.seed())
        .run(frames.frames(), choice.threads(), progress);
  }

  @Override
  public void list(Optional<String> indexes, boolean byWire, Sink out) {
    if (byWire) {
      WiringCsv.writeByWire(stream, out);
    } else {
      WiringCsv.write(stream, out);
    }
  }

  @Override
  public RegisterSum sum() {
    throw new InputException(
        "merge",
        "is for a network's sensors. An array's wires already merge all its channels; join the hit lists, and encode those");
  }
}
