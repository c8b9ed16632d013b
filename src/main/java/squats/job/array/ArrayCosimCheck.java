package squats.job.array;

import java.nio.file.Path;
import java.util.Optional;
import squats.hardware.cosim.ArrayCosim;
import squats.hardware.cosim.Verdict;
import squats.io.dump.ArrayDumpWriter;
import squats.io.hits.HitList;
import squats.io.safe.Scratch;
import squats.io.safe.Sink;
import squats.job.Checked;
import squats.job.JsonParts;
import squats.job.Keepsakes;
import squats.job.Outcome;
import squats.job.Run;
import squats.util.Json;
import squats.util.Progress;

/** Runs an array's co-simulation as a check of its own, and keeps what was asked for. */
public record ArrayCosimCheck(ArrayCosim cosim, Optional<HitList> hits, Progress progress) {
  /** Keeps nothing. */
  public Outcome run() {
    return outcome(cosim.run(hits, register -> {}, progress), Optional.empty());
  }

  /** A failed run leaves no dump, which would be cut, but it leaves its waveform. */
  public Outcome into(Path directory, boolean dump, boolean trace) {
    try (Scratch scratch = Scratch.create();
        Keepsakes out = new Keepsakes(directory, dump, trace)) {
      ArrayCosim.Verdicts verdicts;
      try (Sink sink = Sink.to(scratch.resolve(Run.DUMP), Run.DUMP)) {
        ArrayDumpWriter writer = new ArrayDumpWriter(cosim.core().model(), sink);
        verdicts = cosim.run(hits, writer, progress);
        writer.finish();
      }
      Path file = scratch.resolve("trace.vcd");
      return outcome(
          verdicts,
          out.keep(
              verdicts.worst().passed(),
              scratch.resolve(Run.DUMP),
              sink -> {
                cosim.trace(hits, verdicts, file);
                sink.copy(file);
              }));
    }
  }

  static Json json(ArrayCosim.Verdicts verdicts) {
    return JsonParts.of(verdicts.worst()).put("decoder_inputs", verdicts.decoder().frames());
  }

  private static Outcome outcome(ArrayCosim.Verdicts verdicts, Optional<Path> waveform) {
    Verdict top = verdicts.top();
    boolean passed = verdicts.worst().passed();
    return new Checked(
        passed,
        verdicts.sentence()
            + (passed && top.wordsAlone() < top.words()
                ? "\nnote: --all-codewords checks every channel"
                : "")
            + waveform.map(file -> "\nwaveform: " + file).orElse(""),
        json(verdicts));
  }
}
