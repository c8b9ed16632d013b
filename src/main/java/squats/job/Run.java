package squats.job;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import squats.cosim.Cosim;
import squats.cosim.Simulator;
import squats.cosim.Verdict;
import squats.decode.Decoding;
import squats.decode.StatusCounts;
import squats.decode.StreamDecoder;
import squats.design.Design;
import squats.design.Noise;
import squats.encoder.Model;
import squats.encoder.Register;
import squats.files.Input;
import squats.files.OutputDirectory;
import squats.files.Sink;
import squats.formats.DumpReader;
import squats.formats.DumpWriter;
import squats.formats.EventsCsv;
import squats.formats.FrameSource;
import squats.network.Channel;
import squats.network.Outages;
import squats.report.Provenance;
import squats.report.RunSummary;
import squats.rtl.Core;
import squats.rtl.Generator;
import squats.rtl.RtlFiles;
import squats.signal.Signal;
import squats.study.BitCounts;
import squats.study.Errors;

/**
 * The whole job: generates the RTL, simulates it on a recording, decodes its dump and reports.
 *
 * @param channel the noise between the RTL and the decoder
 */
public record Run(
    Model model,
    Signal signal,
    Simulator simulator,
    Outages outages,
    Noise channel,
    Decoding decoding,
    int threads,
    Provenance provenance) {
  public static final String DUMP = "registers.hex";

  private static final String RECEIVED = "received.hex";
  private static final String EVENTS = "events.csv";
  private static final String REPORT = "report.html";

  /** The summary is there only if the co-simulation passed. */
  public record Outcome(Verdict verdict, Optional<RunSummary> summary, List<String> warnings) {}

  /** Leaves all results in the directory, or none. */
  public Outcome into(Path directory, Progress progress) {
    try (OutputDirectory out = new OutputDirectory(directory, "run")) {
      OutputDirectory rtl = out.child("rtl");
      Generator.write(model, rtl);
      out.check(DUMP, EVENTS, REPORT);
      Cosim cosim =
          new Cosim(
              model,
              RtlFiles.read(new Core(model.design()), rtl.drafts()),
              simulator,
              decoding.seed());
      Simulation simulation =
          new Simulation(cosim, Optional.of(signal), OptionalLong.empty(), outages, progress);
      Verdict verdict;
      long registers;
      try (Sink sink = out.open(DUMP)) {
        DumpWriter dump = new DumpWriter(model, sink);
        verdict = simulation.run(dump);
        dump.finish(simulation.samples());
        registers = dump.registers();
      }
      if (!verdict.passed()) {
        return new Outcome(verdict, Optional.empty(), List.of());
      }
      if (channel.any()) {
        transmit(out);
      }
      RunSummary summary = decode(out, verdict, simulation, registers, progress);
      out.commit();
      return new Outcome(verdict, Optional.of(summary), simulation.warnings());
    }
  }

  private void transmit(OutputDirectory out) {
    Channel link = new Channel(channel, model.bits(), decoding.seed());
    try (Input input = Input.of(out.drafts().resolve(DUMP));
        FrameSource sent = new DumpReader(input, model);
        Sink sink = out.open(RECEIVED)) {
      DumpWriter received = new DumpWriter(model, sink);
      long number = 0;
      for (List<Register> frame = sent.next(); !frame.isEmpty(); frame = sent.next()) {
        link.pass(number++, frame).forEach(received);
      }
      received.finish(sent.samples());
    }
  }

  private RunSummary decode(
      OutputDirectory out,
      Verdict verdict,
      Simulation simulation,
      long registers,
      Progress progress) {
    Design design = model.design();
    long samples = simulation.samples();
    try (Input input = Input.of(out.drafts().resolve(channel.any() ? RECEIVED : DUMP));
        FrameSource dump = new DumpReader(input, model);
        Sink sink = out.open(EVENTS);
        Comparison comparison = new Comparison(model, signal, samples, outages)) {
      EventsCsv csv = new EventsCsv(design.adc(), sink);
      StatusCounts statuses =
          StreamDecoder.decode(
              model,
              decoding,
              threads,
              dump::next,
              (number, decoded) -> {
                csv.write(number, decoded);
                comparison.add(number, decoded);
                progress.update("decoding", number * design.frame().samples(), samples);
              });
      Errors errors = comparison.errors();
      RunSummary summary =
          new RunSummary(
              verdict,
              statuses,
              registers,
              errors,
              BitCounts.of(model, errors.samples(), statuses.frames(), registers, errors.events()),
              simulation.cutOff(),
              channel);
      out.write(REPORT, comparison.report(summary).render(provenance, simulation.warnings()));
      return summary;
    }
  }
}
