package squats.job;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import squats.analysis.plan.Drift;
import squats.analysis.trials.BitCounts;
import squats.analysis.trials.ConverterFigures;
import squats.analysis.trials.Errors;
import squats.analysis.trials.Linearity;
import squats.analysis.trials.Misreadings;
import squats.hardware.cosim.Cosim;
import squats.hardware.cosim.Simulator;
import squats.hardware.cosim.Verdict;
import squats.hardware.rtl.Core;
import squats.hardware.rtl.Generator;
import squats.hardware.rtl.RtlFiles;
import squats.io.dump.DumpReader;
import squats.io.dump.DumpWriter;
import squats.io.dump.FrameSource;
import squats.io.recording.Signal;
import squats.io.results.EventsCsv;
import squats.io.safe.Input;
import squats.io.safe.OutputDirectory;
import squats.io.safe.Sink;
import squats.job.report.Comparison;
import squats.job.report.Provenance;
import squats.job.report.RunSummary;
import squats.model.adc.Comparators;
import squats.model.decode.Decoding;
import squats.model.decode.StatusCounts;
import squats.model.decode.StreamDecoder;
import squats.model.design.Design;
import squats.model.design.Noise;
import squats.model.encode.Model;
import squats.model.encode.Register;
import squats.model.family.DesignRules;
import squats.model.link.Channel;
import squats.model.link.Outages;
import squats.model.link.Repairs;
import squats.model.link.Transit;
import squats.util.Progress;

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
    Comparators comparators,
    Noise channel,
    Decoding decoding,
    int threads,
    Provenance provenance) {
  public static final String DUMP = "registers.hex";

  private static final String RECEIVED = "received.hex";
  private static final String RECEIVED_BYTES = "received.bin";
  public static final String EVENTS = "events.csv";
  public static final String REPORT = "report.html";

  /** Leaves all results in the directory, or none. */
  public RunOutcome into(Path directory, Progress progress) {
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
          new Simulation(cosim, Optional.of(signal), Simulation.Extent.DEFAULT, outages, progress)
              .through(comparators);
      Verdict verdict;
      long registers;
      try (Sink sink = out.open(DUMP);
          Sink bytes = model.design().onChips() ? out.open(RECEIVED_BYTES) : null;
          DumpWriter dump = new DumpWriter(model, sink)) {
        verdict =
            bytes == null
                ? simulation.run(dump)
                : simulation.run(dump, value -> bytes.write(new byte[] {(byte) value}, 1));
        dump.finish(simulation.samples());
        registers = dump.registers();
      }
      if (!verdict.passed()) {
        return new RunOutcome(
            verdict, Optional.empty(), List.of(), List.of(), directory.resolve(REPORT));
      }
      Transit transit = channel.any() ? transmit(out) : Transit.CLEAN;
      RunOutcome outcome =
          decode(out, verdict, simulation, registers, transit, directory.resolve(REPORT), progress);
      out.commit();
      return outcome;
    }
  }

  /** Keeps what the decoder gets, and for sealed packets also their bytes before mending. */
  private Transit transmit(OutputDirectory out) {
    Channel link = new Channel(model, channel, decoding.seed());
    try (Input input = Input.of(out.drafts().resolve(DUMP));
        FrameSource sent = new DumpReader(input, model);
        Sink bytes = model.design().sealed() ? out.open(RECEIVED_BYTES) : null;
        Sink sink = out.open(RECEIVED);
        DumpWriter dump = new DumpWriter(model, sink)) {
      long number = 0;
      long flips = 0;
      Repairs repairs = Repairs.NONE;
      for (List<Register> frame = sent.next(); !frame.isEmpty(); frame = sent.next()) {
        Channel.Arrival arrival = link.send(number++, frame);
        Channel.Received received = link.receive(arrival);
        if (bytes != null) {
          arrival.packets().forEach(packet -> bytes.write(packet, packet.length));
        }
        received.registers().forEach(dump);
        flips += arrival.flips();
        repairs = repairs.plus(received.repairs());
      }
      dump.finish(sent.samples());
      return new Transit(channel, flips, repairs);
    }
  }

  private RunOutcome decode(
      OutputDirectory out,
      Verdict verdict,
      Simulation simulation,
      long registers,
      Transit transit,
      Path report,
      Progress progress) {
    Design design = model.design();
    long samples = simulation.samples();
    try (Input input = Input.of(out.drafts().resolve(channel.any() ? RECEIVED : DUMP));
        FrameSource dump = new DumpReader(input, model);
        Sink sink = out.open(EVENTS);
        Comparison comparison = new Comparison(model, signal, samples, outages, comparators)) {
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
              design,
              signal.rate(),
              verdict,
              statuses,
              registers,
              errors,
              BitCounts.of(design, errors.samples(), statuses.frames(), registers, errors.events()),
              simulation.cutOff(),
              transit,
              comparison.pulses(),
              Optional.of(comparators)
                  .filter(Comparators::flawed)
                  .map(
                      flawed ->
                          new ConverterFigures(
                              flawed,
                              Linearity.of(design, flawed),
                              Misreadings.in(signal, samples, design, flawed))));
      List<String> ofSignal =
          Stream.concat(simulation.warnings().stream(), Drift.warnings(signal, design).stream())
              .toList();
      List<String> warnings =
          Stream.concat(DesignRules.warnings(design).stream(), ofSignal.stream()).toList();
      out.write(REPORT, comparison.report(summary).render(provenance, warnings));
      return new RunOutcome(
          verdict,
          Optional.of(summary),
          ofSignal,
          Hints.of(design, statuses, comparison.heaviestLoad()),
          report);
    }
  }
}
