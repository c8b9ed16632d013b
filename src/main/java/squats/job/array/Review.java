package squats.job.array;

import java.util.List;
import java.util.Optional;
import squats.analysis.array.Crowds;
import squats.analysis.array.HitCensus;
import squats.analysis.array.HitScore;
import squats.analysis.array.Tried;
import squats.io.hits.HitList;
import squats.model.array.ArrayModel;
import squats.model.array.ArraySize;
import squats.model.array.HitDecoder;
import squats.model.array.Hits;
import squats.model.decode.Status;
import squats.model.family.ArrayRules;
import squats.util.Names;

/** Gathers what a run's summary and report say, clock by clock and in bounded memory. */
final class Review {

  private final ArrayModel model;
  private final Optional<ArrayModel> baseline;
  private final Optional<HitDecoder> baselineDecoder;
  private final HitCensus census;
  private final Crowds sample;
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

  Review(ArrayModel model) {
    this.model = model;
    baseline = ArrayRules.baseline(model.design());
    baselineDecoder = baseline.map(HitDecoder::new);
    census = new HitCensus(model.channels());
    sample = Tried.sample(model.channels());
  }

  /** Counts a clock of the recording, and returns its hits that are not masked. */
  int[] count(long clock, int[] channels) {
    int[] live = model.live(channels);
    census.add(clock, channels);
    maskedHits += channels.length - live.length;
    sample.add(live);
    return live;
  }

  void compare(long clock, int[] live, Hits decoded) {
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

  long maskedHits() {
    return maskedHits;
  }

  Optional<Example> example() {
    return example;
  }

  ScoreSheet sheet() {
    return new ScoreSheet(model, score, baseline.map(usual -> Tried.of(usual, baselineScore)));
  }

  List<Tried> curve() {
    return Tried.curve(model.design(), sample, model.wires());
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
