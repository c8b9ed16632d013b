package squats.devices.array;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import squats.devices.base.Evidence;
import squats.io.dump.DumpReader;
import squats.io.dump.FrameSource;
import squats.io.dump.Place;
import squats.io.hits.HitList;
import squats.io.results.HitRows;
import squats.io.results.Rows;
import squats.io.safe.Input;
import squats.io.safe.Sink;
import squats.model.array.ArrayModel;
import squats.model.array.ArraySize;
import squats.model.array.HitDecoder;
import squats.model.array.Hits;
import squats.model.decode.Status;
import squats.model.encode.Register;
import squats.model.family.ArrayRules;
import squats.util.Json;
import squats.util.Names;
import squats.util.Outcome;
import squats.util.Progress;

/** Gathers what a run's summary and report say, clock by clock and in bounded memory. */
final class HitReview {

  private final ArrayModel model;
  private final Optional<ArrayModel> baseline;
  private final Optional<HitDecoder> baselineDecoder;
  private final HitCensus census;
  private final MultiHitClocks sample;
  private final HitScore score = new HitScore();
  private final HitScore baselineScore = new HitScore();
  private Optional<Example> example = Optional.empty();
  private long maskedHits;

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

  HitReview(ArrayModel model) {
    this.model = model;
    baseline = ArrayRules.baseline(model.design());
    baselineDecoder = baseline.map(HitDecoder::new);
    census = new HitCensus(model.channels());
    sample = WiringScore.sample(model.channels());
  }

  /**
   * Decodes the RTL's dump beside the hits that it came from, and drafts the events and the report.
   */
  Outcome of(Evidence run, HitList recording, Progress progress) {
    HitDecoder decoder = new HitDecoder(model);
    try (Input input = run.read(Evidence.DUMP);
        FrameSource dump = new DumpReader(input, model);
        Sink sink = run.out().open(Evidence.EVENTS);
        HitRows csv = new HitRows(model.design(), Rows.Target.csv(sink))) {
      recording.forEach(
          (clock, channels) -> {
            int[] live = count(clock, channels);
            if (live.length > 0) {
              List<Register> frame = dump.next();
              if (frame.isEmpty() || frame.get(0).time() != clock) {
                throw new IllegalStateException(
                    "the dump lacks clock " + clock + ", which was simulated");
              }
              Hits hits = decoder.decode(frame.get(0));
              csv.write(Place.of(clock, 1), hits);
              compare(clock, live, hits);
            }
            progress.update("decoding", census.hits(), recording.rows());
          });
    }
    run.out()
        .write(
            Evidence.REPORT,
            new ArrayReport(this, recording, run.verdict()).render(run.provenance()));
    Map<String, String> lines = new LinkedHashMap<>(Map.of("hits", extent(recording)));
    lines.putAll(sheet().lines());
    Json json = sheet().json().put("registers", run.registers()).put("masked_hits", maskedHits);
    return new Outcome(
        score.keepsItsPromises(),
        run.summary(lines, HitDecoding.hints(score.statuses())),
        json,
        List.of(),
        score.statuses().allUnique());
  }

  /** Counts a clock of the recording, and returns its hits that are not masked. */
  private int[] count(long clock, int[] channels) {
    int[] live = model.live(channels);
    census.add(clock, channels);
    maskedHits += channels.length - live.length;
    sample.add(live);
    return live;
  }

  private void compare(long clock, int[] live, Hits decoded) {
    score.add(live, decoded);
    Optional<Hits> usual =
        baselineDecoder.map(decoder -> decoder.decode(baseline.orElseThrow().encode(live)));
    usual.ifPresent(hits -> baselineScore.add(live, hits));
    Example next = new Example(clock, live, decoded, usual);
    if (example.isEmpty() || next.worth() > example.get().worth()) {
      example = Optional.of(next);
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

  List<WiringScore> curve() {
    return WiringScore.curve(model.design(), sample, model.wires());
  }

  String extent(HitList recording) {
    long repeats = recording.rows() - census.hits();
    return Names.format(
            "%,d in %,d busy clock(s), at most %,d in one",
            census.hits(), census.busyClocks(), census.loads().lastKey())
        + (repeats > 0 ? Names.format("; %,d repeats within a clock count once", repeats) : "")
        + (maskedHits > 0 ? Names.format("; %,d are on masked channels", maskedHits) : "");
  }
}
