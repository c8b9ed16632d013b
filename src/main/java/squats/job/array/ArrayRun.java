package squats.job.array;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import squats.hardware.cosim.ArrayCosim;
import squats.hardware.cosim.Simulator;
import squats.hardware.rtl.ArrayCore;
import squats.hardware.rtl.ArrayGenerator;
import squats.io.dump.ArrayDumpWriter;
import squats.io.dump.ClockSource;
import squats.io.hits.HitList;
import squats.io.results.HitsCsv;
import squats.io.safe.Input;
import squats.io.safe.OutputDirectory;
import squats.io.safe.Sink;
import squats.job.Checked;
import squats.job.Outcome;
import squats.job.Run;
import squats.job.report.Provenance;
import squats.model.array.ArrayModel;
import squats.model.array.BusyClock;
import squats.model.array.HitDecoder;
import squats.model.array.Hits;
import squats.model.decode.StatusCounts;
import squats.util.Json;
import squats.util.Progress;
import squats.util.Table;

/**
 * The whole job for an array: generates the RTL, simulates it on the hits, decodes its dump and
 * reports.
 */
public record ArrayRun(
    ArrayModel model, HitList recording, Simulator simulator, long seed, Provenance provenance) {
  /** How it ended, and whether every clock is unique. */
  public record Ending(Outcome outcome, boolean allUnique) {}

  /** Leaves all results in the directory, or none. */
  public Ending into(Path directory, Progress progress) {
    ArrayCore core = new ArrayCore(model);
    try (OutputDirectory out = new OutputDirectory(directory, "run")) {
      OutputDirectory rtl = out.child("rtl");
      ArrayGenerator.write(core, rtl);
      out.check(Run.DUMP, Run.EVENTS, Run.REPORT);
      ArrayCosim.Verdicts verdicts;
      try (Sink sink = out.open(Run.DUMP)) {
        ArrayDumpWriter dump = new ArrayDumpWriter(model, sink);
        verdicts =
            new ArrayCosim(core, rtl.drafts(), simulator, seed, OptionalLong.empty(), false)
                .run(Optional.of(recording), dump, progress);
        dump.finish();
      }
      Json json = new Json().put("cosim", ArrayCosimCheck.json(verdicts));
      if (!verdicts.worst().passed()) {
        return new Ending(new Checked(false, verdicts.sentence(), json), false);
      }
      Review review = review(out, progress);
      out.write(Run.REPORT, new ArrayReport(review, recording, verdicts).render(provenance));
      out.commit();
      ScoreSheet sheet = review.sheet();
      Map<String, String> lines = new LinkedHashMap<>(Map.of("cosim", verdicts.sentence()));
      lines.put("hits", review.extent(recording));
      lines.putAll(sheet.lines());
      lines.put("report", directory.resolve(Run.REPORT).toString());
      StatusCounts statuses = sheet.score().statuses();
      return new Ending(
          new Checked(
              sheet.score().keepsItsPromises(),
              Stream.concat(
                      Stream.of(Table.labelled(lines)), ArrayDecoding.hints(statuses).stream())
                  .collect(Collectors.joining("\n")),
              json.putAll(sheet.json())
                  .put("registers", statuses.frames())
                  .put("masked_hits", review.maskedHits())),
          statuses.allUnique());
    }
  }

  /** Decodes the RTL's dump, beside the hits that it came from. */
  private Review review(OutputDirectory out, Progress progress) {
    Review review = new Review(model);
    HitDecoder decoder = new HitDecoder(model);
    try (Input input = Input.of(out.drafts().resolve(Run.DUMP));
        ClockSource dump = ClockSource.open(input, model);
        Sink sink = out.open(Run.EVENTS)) {
      HitsCsv csv = new HitsCsv(sink);
      recording.forEach(
          (clock, channels) -> {
            int[] live = review.count(clock, channels);
            if (live.length > 0) {
              BusyClock register = dump.next();
              if (register == null || register.clock() != clock) {
                throw new IllegalStateException(
                    "the dump lacks clock " + clock + ", which was simulated");
              }
              Hits hits = decoder.decode(register);
              csv.write(clock, hits);
              review.compare(clock, live, hits);
            }
            progress.update("decoding", review.census().hits(), recording.rows());
          });
    }
    return review;
  }
}
