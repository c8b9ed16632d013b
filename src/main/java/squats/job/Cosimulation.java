package squats.job;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import squats.devices.base.Device;
import squats.devices.base.Evidence;
import squats.devices.base.Simulation;
import squats.hardware.cosim.Bench;
import squats.hardware.cosim.Cosim;
import squats.hardware.cosim.Tap;
import squats.hardware.cosim.Verdict;
import squats.hardware.rtl.Generator;
import squats.io.dump.DumpWriter;
import squats.io.safe.OutputDirectory;
import squats.io.safe.Scratch;
import squats.io.safe.Sink;
import squats.util.Outcome;

/** Compares a device's RTL with its model. */
public record Cosimulation(Device device, Simulation simulation) {
  private static final String TRACE = "trace.vcd";

  /**
   * As a check of its own. A failed run leaves no dump, which would be cut, but it leaves its
   * waveform.
   *
   * @param files where the RTL is; by default it is generated anew
   * @param directory where the dump and the waveform go, if they are asked for
   */
  public Outcome check(Optional<Path> files, Path directory, boolean dump, boolean trace) {
    try (Scratch scratch = Scratch.create();
        OutputDirectory out =
            new OutputDirectory(
                dump || trace ? directory : scratch.resolve("kept"), dump ? "cosim" : "trace")) {
      Path rtl = files.orElseGet(() -> Generator.write(device.hardware().rtl().listed(), scratch));
      Verdict verdict;
      try (Sink sink = Sink.to(scratch.resolve(Evidence.DUMP), Evidence.DUMP);
          DumpWriter writer = new DumpWriter(device.codec().stream(), sink)) {
        verdict = run(rtl, dump ? new Tap(writer, Optional.empty()) : Tap.NONE);
        writer.finish(verdict.coverage().samples());
      }
      List<String> lines = new ArrayList<>(List.of(verdict.sentence()));
      lines.addAll(verdict.passed() ? verdict.coverage().notes() : List.of());
      if (dump && verdict.passed()) {
        keep(scratch, Evidence.DUMP, out);
      }
      if (trace) {
        cosim(rtl)
            .trace(
                device.hardware().benches(simulation, rtl, Tap.NONE),
                verdict,
                scratch.resolve(TRACE));
        keep(scratch, TRACE, out);
        lines.add("waveform: " + directory.resolve(TRACE));
      }
      if (verdict.passed() || trace) {
        out.commit();
      }
      return new Outcome(
          verdict.passed(),
          String.join("\n", lines),
          verdict.json(),
          verdict.coverage().warnings(),
          true);
    }
  }

  /** On the RTL in a directory. */
  Verdict run(Path rtl, Tap tap) {
    List<Bench> benches = device.hardware().benches(simulation, rtl, tap);
    simulation.progress().update("building the simulation", 0, 0);
    return cosim(rtl).run(benches);
  }

  private Cosim cosim(Path rtl) {
    return new Cosim(rtl, simulation.simulator(), simulation.seed());
  }

  private static void keep(Scratch scratch, String name, OutputDirectory out) {
    try (Sink sink = out.open(name)) {
      sink.copy(scratch.resolve(name));
    }
  }
}
