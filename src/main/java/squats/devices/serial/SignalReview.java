package squats.devices.serial;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import squats.analysis.trials.BitCounts;
import squats.analysis.trials.ConverterErrors;
import squats.analysis.trials.ConverterFigures;
import squats.analysis.trials.Drift;
import squats.analysis.trials.Errors;
import squats.analysis.trials.Linearity;
import squats.devices.base.Evidence;
import squats.devices.serial.report.Comparison;
import squats.devices.serial.report.RunSummary;
import squats.io.dump.DumpReader;
import squats.io.dump.DumpWriter;
import squats.io.dump.FrameSource;
import squats.io.dump.Place;
import squats.io.recording.Signal;
import squats.io.results.EventRows;
import squats.io.results.Rows;
import squats.io.safe.Input;
import squats.io.safe.OutputDirectory;
import squats.io.safe.Sink;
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
import squats.model.link.Corrections;
import squats.model.link.LinkErrors;
import squats.model.link.Outages;
import squats.util.Outcome;
import squats.util.Progress;

/**
 * The end of a run on a sampled signal.
 *
 * @param channel the noise between the RTL and the decoder
 */
record SignalReview(
    SerialHardware hardware,
    Signal signal,
    Outages outages,
    Comparators comparators,
    Noise channel,
    Decoding decoding,
    int threads,
    Progress progress) {
  private static final String RECEIVED = "received.hex";

  Outcome review(Evidence run) {
    Model model = hardware.model();
    Design design = model.design();
    LinkErrors linkErrors = channel.any() ? transmit(model, run.out()) : LinkErrors.CLEAN;
    long samples = run.verdict().coverage().samples();
    try (Input input = run.read(channel.any() ? RECEIVED : Evidence.DUMP);
        FrameSource dump = new DumpReader(input, model);
        Sink sink = run.out().open(Evidence.EVENTS);
        Comparison comparison = new Comparison(model, signal, samples, outages, comparators);
        EventRows csv = new EventRows(design, Rows.Target.csv(sink))) {

      StatusCounts statuses =
          StreamDecoder.decode(
              model,
              decoding,
              threads,
              dump::next,
              dump::samples,
              (number, decoded) -> {
                csv.write(Place.of(number, design.instants()), decoded);
                comparison.add(number, decoded);
                progress.update("decoding", number * design.instants(), samples);
              });
      Errors errors = comparison.errors();
      RunSummary summary =
          new RunSummary(
              design,
              signal.rate(),
              run.verdict(),
              statuses,
              run.registers(),
              errors,
              comparison.rails(),
              BitCounts.of(
                  design,
                  errors.samples(),
                  comparison.emptyFrames(),
                  sent(model, run) * hardware.bitsOnTheLink(),
                  errors.events()),
              outages.cutOff(statuses.frames()),
              linkErrors,
              comparison.pulses(),
              comparison.spectrum(),
              Optional.of(comparators)
                  .filter(Comparators::flawed)
                  .map(
                      flawed ->
                          new ConverterFigures(
                              flawed,
                              Linearity.of(design, flawed),
                              ConverterErrors.in(signal, samples, design, flawed))));

      List<String> ofSignal =
          Stream.concat(
                  run.verdict().coverage().warnings().stream(),
                  Drift.warnings(signal, design).stream())
              .toList();
      List<String> warnings =
          Stream.concat(DesignRules.warnings(design).stream(), ofSignal.stream()).toList();
      run.out()
          .write(
              Evidence.REPORT,
              comparison.report(summary).render(run.provenance(), warnings, hardware::estimate));
      String text =
          run.summary(summary.lines(), Hints.of(hardware, statuses, comparison.heaviestLoad()));
      return new Outcome(true, text, summary.json(), ofSignal, statuses.allUnique());
    }
  }

  /** The registers of the RTL's dump, or the packets that they came in. */
  private long sent(Model model, Evidence run) {
    if (model.rtl().packetRegisters() == 1) {
      return run.registers();
    }
    try (Input input = run.read(Evidence.DUMP);
        FrameSource dump = new DumpReader(input, model)) {
      return Stream.generate(dump::next)
          .takeWhile(frame -> !frame.isEmpty())
          .mapToLong(frame -> hardware.sent(frame.size()))
          .sum();
    }
  }

  /**
   * Keeps what the decoder gets, and for packets with check bits also their bytes before
   * correction.
   */
  private LinkErrors transmit(Model model, OutputDirectory out) {
    Channel link = new Channel(model, channel, decoding.seed());
    try (Input input = Input.of(out.drafts().resolve(Evidence.DUMP));
        FrameSource sent = new DumpReader(input, model);
        Sink bytes = model.design().hasEcc() ? out.open(Evidence.BYTES) : null;
        Sink sink = out.open(RECEIVED);
        DumpWriter dump = new DumpWriter(model, sink)) {
      long number = 0;
      long flips = 0;
      Corrections corrections = Corrections.NONE;
      for (List<Register> frame = sent.next(); !frame.isEmpty(); frame = sent.next()) {
        Channel.Arrival arrival = link.send(number++, frame);
        Channel.Received received = link.receive(arrival);
        if (bytes != null) {
          arrival.packets().forEach(packet -> bytes.write(packet, packet.length));
        }
        received.registers().forEach(dump);
        flips += arrival.flips();
        corrections = corrections.plus(received.corrections());
      }
      dump.finish(sent.samples());
      return new LinkErrors(channel, flips, corrections);
    }
  }
}
