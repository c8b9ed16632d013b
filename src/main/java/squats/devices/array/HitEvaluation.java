package squats.devices.array;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import squats.analysis.trials.Interval;
import squats.model.array.ArrayModel;
import squats.model.array.BrokenWires;
import squats.model.array.HitDecoder;
import squats.model.array.Hits;
import squats.model.family.ArrayRules;
import squats.util.Names;
import squats.util.Outcome;
import squats.util.Parallel;
import squats.util.Progress;
import squats.util.SplitMix64;
import squats.util.Table;

/**
 * Measures how many of an array's hits are certain, on random clocks.
 *
 * @param count the hits in each clock
 * @param patch the most hits in a cluster
 */
record HitEvaluation(
    ArrayModel model, BrokenWires broken, HitSource source, int count, int patch, long seed) {
  private static final int JOB_HITS = 1 << 12;

  private record Part(HitScore own, HitScore usual, long nanos) {}

  /** Clock n depends only on the seed and n, so the result is the same on any number of threads. */
  Outcome run(long clocks, int threads, Progress progress) {
    Optional<ArrayModel> baseline = ArrayRules.baseline(model.design());
    HitScore own = new HitScore();
    HitScore usual = new HitScore();
    long[] nanos = {0};
    try (Parallel<Part> parallel =
        new Parallel<>(
            threads,
            part -> {
              own.add(part.own());
              usual.add(part.usual());
              nanos[0] += part.nanos();
              progress.update("evaluating", own.statuses().frames(), clocks);
            })) {
      long each = 1L + JOB_HITS / Math.max(1, count);
      for (long next = 0; next < clocks; next += Math.min(each, clocks - next)) {
        long first = next;
        parallel.submit(() -> job(baseline, first, Math.min(each, clocks - first)));
      }
      parallel.finish();
    }
    ScoreSheet sheet =
        new ScoreSheet(model, own, baseline.map(other -> WiringScore.of(other, usual)));
    Interval doubtful = Interval.ofRate(own.statuses().doubtful(), clocks);
    Map<String, String> lines = new LinkedHashMap<>();
    lines.put(
        "frames",
        Names.format(
            "%,d clock(s), each with %,d %s hit(s)%s; seed %d",
            clocks,
            count,
            Names.of(source),
            source == HitSource.CLUSTERED ? " in patches of up to " + patch : "",
            seed));
    if (model.readout().held()) {
      lines.put(
          "note", "each clock starts from idle wires, and no hit is held; run tries a hit list");
    }
    lines.putAll(sheet.lines());
    lines.put(
        "not unique",
        Names.format(
            "the rate is %.2g to %.2g with 95%% confidence", doubtful.low(), doubtful.high()));
    lines.put(
        "decoding",
        Names.format("%.3g microseconds a clock", (double) nanos[0] / 1e3 / (double) clocks));
    return new Outcome(
        own.keepsItsPromises(),
        Table.labelled(lines),
        sheet
            .json()
            .put("source", Names.of(source))
            .put("true_events", count)
            .put("seed", seed)
            .put("not_unique_rate_95", List.of(doubtful.low(), doubtful.high()))
            .put("decode_seconds", (double) nanos[0] / 1e9));
  }

  private Part job(Optional<ArrayModel> baseline, long first, long clocks) {
    HitDecoder decoder = new HitDecoder(model);
    Optional<HitDecoder> usualDecoder = baseline.map(HitDecoder::new);
    HitScore own = new HitScore();
    HitScore usual = new HitScore();
    long nanos = 0;
    for (long n = first; n < first + clocks; n++) {
      int[] hits = model.heard(source.draw(model, count, patch, SplitMix64.stream(seed, n)));
      long[] wires = broken.apply(model.encode(hits));
      long start = System.nanoTime();
      Hits decoded = decoder.decode(wires);
      nanos += System.nanoTime() - start;
      own.add(hits, decoded);
      usualDecoder.ifPresent(
          other -> usual.add(hits, other.decode(baseline.orElseThrow().encode(hits))));
    }
    return new Part(own, usual, nanos);
  }
}
