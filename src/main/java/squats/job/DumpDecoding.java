package squats.job;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import squats.io.dump.FrameSource;
import squats.io.results.EventsCsv;
import squats.io.results.SignalWriter;
import squats.io.safe.Input;
import squats.io.safe.Sink;
import squats.model.codebook.Events;
import squats.model.decode.Decoded;
import squats.model.decode.Decoding;
import squats.model.decode.Status;
import squats.model.decode.StatusCounts;
import squats.model.decode.StreamDecoder;
import squats.model.design.Design;
import squats.model.encode.Model;
import squats.model.family.DesignRules;
import squats.model.family.Kinds;
import squats.model.link.Repairs;
import squats.util.Progress;

/** Decodes a file of registers, of any length. */
public record DumpDecoding(
    Model model, Input dump, Decoding decoding, int threads, Progress progress) {
  /** What was decoded, what the file leaves open, and advice. */
  public record Totals(
      StatusCounts statuses,
      Optional<Repairs> repairs,
      List<String> warnings,
      List<String> hints) {}

  /** Hands on each frame, in order. */
  public Totals each(StreamDecoder.Frames frames) {
    Design design = model.design();
    try (FrameSource source = FrameSource.open(dump, model)) {
      int[] load = {0};
      StatusCounts statuses =
          StreamDecoder.decode(
              model,
              decoding,
              threads,
              source::next,
              (number, decoded) -> {
                frames.accept(number, decoded);
                load[0] =
                    decoded.status() == Status.OVERLOADED
                        ? Math.max(load[0], load(decoded))
                        : load[0];
                progress.update("decoding frames", number, 0);
              });
      List<String> warnings = new ArrayList<>(source.doubts());
      if (design.network().distributed() && !source.namesSensors()) {
        warnings.add(
            dump.name()
                + " does not say which sensors are in its registers, so one that was cut off looks silent; "
                + (design.rtl().presencePort()
                    ? "capture m_presence too"
                    : "rtl.presence_port = true adds that to the output"));
      }
      if (!source.flagsOverflow()
          && !design.frame().spills()
          && !design.network().distributed()
          && design.frame().events() < design.slots()) {
        DesignRules.unnoticed(Kinds.of(design).hiddenOverload(design))
            .ifPresent(
                risk ->
                    warnings.add(
                        dump.name()
                            + " has no overflow flags, so a frame with too many events "
                            + risk));
      }
      return new Totals(
          statuses,
          source.repairs().filter(any -> design.rtl().correctFlips() > 0),
          warnings,
          Hints.of(design, statuses, load[0]));
    }
  }

  /** The most events that k limits together: those of one group of samples and of levels. */
  private int load(Decoded frame) {
    Design design = model.design();
    return LongStream.of(frame.events())
        .boxed()
        .collect(
            Collectors.toMap(
                e ->
                    List.of(
                        design.frame().groupOf(Events.index(e)),
                        Events.code(e) % design.levelGroups()),
                e -> 1,
                Integer::sum))
        .values()
        .stream()
        .max(Integer::compare)
        .orElse(0);
  }

  /** Writes the events as CSV. */
  public Totals events(Sink events) {
    return each(new EventsCsv(model.design().adc(), events)::write);
  }

  /** Also writes the recovered signal. Its length goes in its header, so the dump is read twice. */
  public Totals eventsAndSignal(Sink events, Sink signal, SignalWriter.Format format, int rate) {
    EventsCsv csv = new EventsCsv(model.design().adc(), events);
    SignalWriter writer = new SignalWriter(model.design(), samples(), format, rate, signal);
    return each(
        (number, decoded) -> {
          csv.write(number, decoded);
          writer.write(number, decoded);
        });
  }

  private long samples() {
    try (FrameSource source = FrameSource.open(dump, model)) {
      for (long frames = 0; !source.next().isEmpty(); frames++) {
        progress.update("reading frames", frames, 0);
      }
      return source.samples();
    }
  }
}
