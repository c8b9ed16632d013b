package squats.job;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import squats.hardware.cosim.NodeVectors;
import squats.hardware.cosim.Simulator;
import squats.hardware.cosim.Verdict;
import squats.hardware.rtl.Chip;
import squats.hardware.rtl.ChipGenerator;
import squats.hardware.rtl.RtlFiles;
import squats.io.safe.Scratch;
import squats.model.encode.Model;
import squats.util.Names;

/** The job of {@code cosim --node}: one node of a network of chips against its model. */
public record NodeCheck(Model model, Chip chip, Simulator simulator, long seed) {
  /** Checks the files in a directory, or fresh ones, and may leave a waveform in another. */
  public Outcome run(Optional<Path> files, Optional<Path> traceDirectory) {
    try (Scratch scratch = Scratch.create()) {
      RtlFiles rtl =
          RtlFiles.read(
              chip,
              files.orElseGet(
                  () ->
                      RtlFiles.written(
                          scratch, out -> ChipGenerator.write(model, List.of(chip), out))));
      NodeVectors vectors = new NodeVectors(model, chip, seed);
      Verdict verdict = vectors.simulate(rtl, simulator, seed, Optional.empty());
      String text =
          verdict.passed()
              ? Names.format(
                  "%s alone equals the model in %s: %,d byte(s) in %,d clock(s)",
                  chip.name(), verdict.simulator(), verdict.beats(), verdict.clocks())
              : verdict.sentence();
      if (traceDirectory.isPresent()) {
        Path file = scratch.resolve("trace.vcd");
        vectors.simulate(rtl, simulator, seed, Optional.of(Simulator.Waveform.of(verdict, file)));
        try (Keepsakes out = new Keepsakes(traceDirectory.get(), false, true)) {
          text +=
              "\nwaveform: "
                  + out.keep(verdict.passed(), file, sink -> sink.copy(file)).orElseThrow();
        }
      }
      return new Checked(verdict.passed(), text, JsonParts.of(verdict));
    }
  }
}
