package squats.job;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import squats.devices.base.Codec;
import squats.devices.base.Device;
import squats.devices.base.Evidence;
import squats.devices.base.Impairments;
import squats.devices.base.Provenance;
import squats.devices.base.Recording;
import squats.devices.base.Simulation;
import squats.hardware.cosim.Simulator;
import squats.hardware.cosim.Tap;
import squats.hardware.cosim.Verdict;
import squats.hardware.rtl.Generator;
import squats.io.dump.DumpWriter;
import squats.io.safe.OutputDirectory;
import squats.io.safe.Sink;
import squats.util.Json;
import squats.util.Outcome;
import squats.util.Progress;

/** The whole job: generates the RTL, simulates it on a recording, decodes its dump and reports. */
public record Run(
    Device device,
    Recording recording,
    Simulator simulator,
    Impairments impairments,
    Codec.Choice choice,
    Provenance provenance) {
  /** Leaves all results in the directory, or none. */
  public Outcome into(Path directory, Progress progress) {
    Function<Evidence, Outcome> reviewer =
        device.codec().reviewer(recording, impairments, choice, progress);
    try (OutputDirectory out = new OutputDirectory(directory, "run")) {
      OutputDirectory rtl = out.child("rtl");
      Generator.write(device.hardware().under(impairments).rtl().listed(), rtl);
      out.check(Evidence.DUMP, Evidence.EVENTS, Evidence.REPORT);
      Verdict verdict;
      long registers;
      List<Sink> bytes = new ArrayList<>();
      try (Sink sink = out.open(Evidence.DUMP);
          DumpWriter dump = new DumpWriter(device.codec().stream(), sink)) {
        Supplier<Sink> link =
            () -> {
              bytes.add(out.open(Evidence.BYTES));
              return bytes.get(0);
            };
        verdict =
            new Cosimulation(
                    device,
                    new Simulation(
                        simulator, choice.seed(), Optional.of(recording), impairments, progress))
                .run(rtl.drafts(), new Tap(dump, Optional.of(link)));
        dump.finish(verdict.coverage().samples());
        registers = dump.registers();
      } finally {
        bytes.forEach(Sink::close);
      }
      Json json = new Json().put("cosim", verdict.json());
      if (!verdict.passed()) {
        return new Outcome(false, verdict.sentence(), json);
      }
      Outcome review = reviewer.apply(new Evidence(out, directory, verdict, registers, provenance));
      out.commit();
      return new Outcome(
          review.passed(),
          review.text(),
          json.putAll(review.json()),
          review.warnings(),
          review.allUnique());
    }
  }
}
