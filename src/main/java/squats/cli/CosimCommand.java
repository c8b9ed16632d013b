package squats.cli;

import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import squats.cosim.Cosim;
import squats.cosim.Verdict;
import squats.encoder.Model;
import squats.files.Input;
import squats.files.OutputDirectory;
import squats.files.Scratch;
import squats.files.Sink;
import squats.formats.DumpWriter;
import squats.job.Run;
import squats.job.Simulation;
import squats.report.RunSummary;
import squats.rtl.RtlFiles;
import squats.signal.Signal;

@Command(
    name = "cosim",
    description = "Simulate the RTL and compare every beat with the model.",
    footer = {
      "  squats cosim design.toml",
      "  squats cosim design.toml --rtl rtl --input recording.wav --trace -o out"
    })
final class CosimCommand extends DesignCommand {
  private static final String TRACE = "trace.vcd";

  @Option(
      names = "--input",
      paramLabel = "SIGNAL",
      description = "A recording to play after the built-in stimulus.")
  @Nullable Path signalFile;

  @Mixin SignalOptions signalOptions;
  @Mixin SimulationOptions options;

  @Option(
      names = "--frames",
      paramLabel = "N",
      description = "The number of random frames (default: up to 1000).")
  @Nullable Long frames;

  @Mixin RtlOption source;

  @Option(names = "--seed", paramLabel = "N", description = "Seeds the stimulus (default 1).")
  long seed = 1;

  @Option(
      names = "--trace",
      description =
          "Leave trace.vcd, with the clocks around the failure or else the first ones, in the output directory (default: the current one).")
  boolean trace;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "DIR",
      description = "Keep the RTL's dump as registers.hex.")
  @Nullable Path directory;

  @Option(names = "--json", description = "Print the result as JSON on standard output.")
  boolean json;

  @Override
  public Integer call() {
    Model model = model();
    try (Scratch scratch = Scratch.create();
        Input input = signalFile == null ? null : terminal().open(signalFile)) {
      Optional<Signal> signal =
          Optional.ofNullable(input)
              .map(
                  file -> signalOptions.open(terminal(), file, model.design().network().sensors()));
      RtlFiles rtl = source.files(model, scratch);
      OptionalLong count =
          frames == null
              ? OptionalLong.empty()
              : OptionalLong.of(within("--frames", frames, 0, Long.MAX_VALUE));
      Simulation simulation =
          new Simulation(
              new Cosim(model, rtl, options.simulator(), seed),
              signal,
              count,
              options.outages(model.design()),
              terminal());
      Verdict verdict =
          directory == null && !trace
              ? simulation.run(register -> {})
              : runAndKeep(model, simulation, scratch);
      terminal().warn(simulation.warnings());
      terminal().say(verdict.sentence());
      RunSummary.cutOffSentence(simulation.cutOff()).ifPresent(terminal()::say);
      if (json) {
        terminal().json(Json.of(verdict));
      }
      return verdict.passed() ? Main.DONE : Main.CHECK_FAILED;
    }
  }

  /** A failed run leaves no dump, which would be cut, but it leaves its waveform. */
  private Verdict runAndKeep(Model model, Simulation simulation, Scratch scratch) {
    Path target = directory == null ? Path.of(".") : directory;
    try (OutputDirectory out = new OutputDirectory(target, directory == null ? "trace" : "cosim")) {
      Verdict verdict;
      try (Sink sink = Sink.to(scratch.resolve(Run.DUMP), Run.DUMP)) {
        DumpWriter dump = new DumpWriter(model, sink);
        verdict = simulation.run(dump);
        dump.finish(simulation.samples());
      }
      if (verdict.passed() && directory != null) {
        try (Sink sink = out.open(Run.DUMP)) {
          sink.copy(scratch.resolve(Run.DUMP));
        }
      }
      if (trace) {
        try (Sink sink = out.open(TRACE)) {
          simulation.trace(verdict, sink);
        }
      }
      if (verdict.passed() || trace) {
        out.commit();
      }
      if (trace) {
        terminal().say("waveform: " + target.resolve(TRACE));
      }
      return verdict;
    }
  }
}
