package squats.devices.array;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import squats.devices.base.Codec;
import squats.devices.base.Evidence;
import squats.io.dump.ClockStream;
import squats.io.dump.DumpReader;
import squats.io.dump.FrameSource;
import squats.io.hits.HitList;
import squats.io.results.HitRows;
import squats.io.results.Rows;
import squats.io.safe.Input;
import squats.io.safe.Sink;
import squats.model.array.ArrayModel;
import squats.model.array.ArraySize;
import squats.model.array.BrokenWires;
import squats.model.array.HitDecoder;
import squats.model.array.Hits;
import squats.model.decode.Status;
import squats.model.family.ArrayRules;
import squats.util.Bits;
import squats.util.Json;
import squats.util.Names;
import squats.util.Outcome;
import squats.util.Progress;

/** Gathers what a run's summary and report say, clock by clock and in bounded memory. */
final class HitReview {

  private static final int MOST_NAMED = 16;

  private final Suspects suspects;
  private final ArrayModel model;
  private final BrokenWires broken;
  private final Optional<ArrayModel> baseline;
  private final Optional<HitDecoder> baselineDecoder;
  private final HitCensus census;
  private final MultiHitClocks sample;
  private final HitScore score = new HitScore();
  private final HitScore baselineScore = new HitScore();
  private Optional<Example> example = Optional.empty();
  private long maskedHits;
  private final DurationSpectrum spectrum = new DurationSpectrum();

  /** One clock: its true hits, and what this wiring and the usual one make of them. */
  record Example(long clock, int[] truth, Hits decoded, Optional<Hits> usual) {
    /**
     * It shows most if it has both certain and possible channels; among those, the more hits the
     * better.
     */
    long worth() {
      int certain = decoded.certainCount();
      return (long) Math.min(certain, decoded.channels().length - certain) * ArraySize.MAX_CHANNELS
          + (decoded.status() == Status.GAVE_UP ? 0 : truth.length);
    }
  }

  HitReview(ArrayModel model, BrokenWires broken) {
    this.model = model;
    this.broken = broken;
    baseline = ArrayRules.baseline(model.design()).filter(any -> !model.readout().held());
    baselineDecoder = baseline.map(HitDecoder::new);
    census = new HitCensus(model.channels());
    suspects = new Suspects(model);
    sample = WiringScore.sample(model.channels());
  }

  /**
   * Decodes the RTL's dump beside the hits that it came from, and drafts the events and the report.
   */
  Outcome of(Evidence run, HitList recording, Codec.Choice choice, Progress progress) {
    Playback playback = new Playback(model, recording, broken, choice.seed());
    RowScoring matcher =
        model.readout().held()
            ? new HeldMatcher(model, playback, score, this::count, spectrum)
            : new HitMatcher(model, playback, score, this::count);
    try (Input input = run.read(Evidence.DUMP);
        FrameSource dump = new DumpReader(input, model);
        Sink sink = run.out().open(Evidence.EVENTS);
        HitRows csv = new HitRows(model, Rows.Target.csv(sink))) {
      new ClockStream(model, dump, choice.threads(), false)
          .each(
              (place, hits) -> {
                csv.write(place, hits);
                consider(place.time(), matcher.add(place.time(), hits), hits);
                progress.update("decoding", census.hits(), recording.rows());
              },
              suspects::add);
    }
    matcher.finish();
    List<String> troubles = new ArrayList<>(suspects.warnings());
    if (playback.flooded()) {
      troubles.add(
          Names.format(
              "stuck wires make every clock busy and flood the link, so the run stopped after %,d clocks",
              Playback.FLOOD_CLOCKS));
    }
    run.out()
        .write(
            Evidence.REPORT,
            new ArrayReport(this, recording, run.verdict(), troubles).render(run.provenance()));
    LinkBits link =
        new LinkBits(
            model, run.registers(), score.hits(), census.busyClocks(), recording.longest());
    Map<String, String> lines = new LinkedHashMap<>(Map.of("hits", extent(recording)));
    if (broken.any()) {
      lines.put("broken", damage(recording));
    }
    lines.putAll(sheet().lines());
    if (!playback.flooded()) {
      lines.put("link", link.sentence());
    }
    Json json =
        sheet()
            .json()
            .put("registers", run.registers())
            .put("masked_hits", maskedHits)
            .putAll(link.json())
            .put("suspects", suspects.json())
            .put("flooded", playback.flooded());
    return new Outcome(
        score.keepsItsPromises() && !playback.flooded(),
        run.summary(lines, HitDecoding.hints(model, score.statuses())),
        json,
        troubles,
        score.statuses().allUnique() && suspects.none());
  }

  /** What was done to the wires; empty if nothing was. */
  String damage(HitList recording) {
    List<String> parts = new ArrayList<>();
    for (long[] wires : List.of(broken.high(), broken.low())) {
      if (Bits.count(wires) > 0) {
        parts.add(
            (Bits.count(wires) == 1 ? "wire " : "wires ")
                + Names.some(BitSet.valueOf(wires).stream().boxed().toList(), MOST_NAMED)
                + (Arrays.equals(wires, broken.high()) ? " high" : " low"));
      }
    }
    if (broken.delay() > 0) {
      parts.add(
          Names.format(
              "each wire 0 to %s late, and each hit anywhere in its step of %.3g",
              Names.number(broken.delay()), recording.step() * recording.period()));
    }
    if (broken.any() && !model.readout().far()) {
      parts.add(
          "played into "
              + new ArrayHardware(model).farEnd().topName()
              + ", the top module for the far end");
    }
    return String.join("; ", parts);
  }

  /** Counts a clock of the recording. Rows and columns get it on perfect wires. */
  private void count(Playback.Tick tick) {
    int[] heard = model.heard(tick.hits());
    census.add(tick.clock(), tick.hits());
    maskedHits += tick.hits().length - heard.length;
    sample.add(heard, 0);
    if (heard.length > 0) {
      usual(heard).ifPresent(hits -> baselineScore.add(heard, hits));
    }
  }

  private Optional<Hits> usual(int[] hits) {
    return baselineDecoder.map(decoder -> decoder.decode(baseline.orElseThrow().encode(hits)));
  }

  private void consider(long clock, int[] truth, Hits decoded) {
    if (truth.length > 0
        && (example.isEmpty()
            || new Example(clock, truth, decoded, Optional.empty()).worth()
                > example.get().worth())) {
      example = Optional.of(new Example(clock, truth, decoded, usual(truth)));
    }
  }

  HitCensus census() {
    return census;
  }

  Optional<Example> example() {
    return example;
  }

  ScoreSheet sheet() {
    return new ScoreSheet(
        model, score, baseline.map(usual -> WiringScore.of(usual, baselineScore)));
  }

  /** Empty for held hits, whose clocks cannot be tried one by one. */
  List<WiringScore> curve() {
    return model.readout().held() ? List.of() : WiringScore.curve(model, sample);
  }

  DurationSpectrum spectrum() {
    return spectrum;
  }

  String extent(HitList recording) {
    boolean held = model.readout().held();
    long repeats = !held && model.busy(broken.high()) ? 0 : recording.rows() - census.hits();
    return Names.format(
            "%,d %s %,d %sclock(s), at most %,d in one",
            census.hits(),
            held ? "that start in" : "in",
            census.busyClocks(),
            held ? "" : "busy ",
            census.loads().lastKey())
        + (repeats > 0
            ? Names.format(
                "; %,d %s",
                repeats,
                held
                    ? "more overlap or touch one of their channel, and join it"
                    : "repeats within a clock count once")
            : "")
        + (maskedHits > 0 ? Names.format("; %,d are on masked or stuck channels", maskedHits) : "");
  }
}
