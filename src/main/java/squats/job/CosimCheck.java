package squats.job;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import squats.hardware.cosim.Verdict;
import squats.io.dump.DumpWriter;
import squats.io.safe.Scratch;
import squats.io.safe.Sink;
import squats.job.report.RunSummary;
import squats.model.encode.Model;
import squats.util.Names;

/** Runs a co-simulation as a check of its own, and keeps what was asked for. */
public record CosimCheck(Model model, Simulation simulation) {

  /** Keeps nothing. */
  public Outcome run() {
    return outcome(simulation.run(register -> {}), Optional.empty());
  }

  /** A failed run leaves no dump, which would be cut, but it leaves its waveform. */
  public Outcome into(Path directory, boolean dump, boolean trace) {
    try (Scratch scratch = Scratch.create();
        Keepsakes out = new Keepsakes(directory, dump, trace)) {
      Verdict verdict;
      try (Sink sink = Sink.to(scratch.resolve(Run.DUMP), Run.DUMP);
          DumpWriter writer = new DumpWriter(model, sink)) {
        verdict = simulation.run(writer);
        writer.finish(simulation.samples());
      }
      return outcome(
          verdict,
          out.keep(
              verdict.passed(),
              scratch.resolve(Run.DUMP),
              sink -> simulation.trace(verdict, sink)));
    }
  }

  private Outcome outcome(Verdict verdict, Optional<Path> waveform) {
    List<String> lines = new ArrayList<>(List.of(verdict.sentence()));
    if (verdict.passed() && verdict.wordsAlone() < verdict.words()) {
      lines.add(
          Names.format(
              "note: --all-codewords checks every one, in about %.2g clocks",
              (double) verdict.words() * model.design().frame().samples()));
    }
    if (verdict.passed() && simulation.sourcesRunFree()) {
      lines.add("the sources never waited, and no sample was refused");
    }
    if (verdict.passed() && model.design().onChips()) {
      lines.add(
          "each node had a clock of its own; links delayed, lost, flipped and babbled bytes, and single nodes were reset");
    }
    RunSummary.cutOffSentence(simulation.cutOff()).ifPresent(lines::add);
    waveform.ifPresent(file -> lines.add("waveform: " + file));
    return new Checked(
        verdict.passed(), String.join("\n", lines), JsonParts.of(verdict), simulation.warnings());
  }
}
