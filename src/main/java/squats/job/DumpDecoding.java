package squats.job;

import squats.io.dump.FrameSource;
import squats.io.results.EventsCsv;
import squats.io.results.SignalWriter;
import squats.io.safe.Input;
import squats.io.safe.Sink;
import squats.model.decode.Decoding;
import squats.model.decode.StatusCounts;
import squats.model.decode.StreamDecoder;
import squats.model.encode.Model;
import squats.util.Progress;

/** Decodes a file of registers, of any length. */
public record DumpDecoding(
    Model model, Input dump, Decoding decoding, int threads, Progress progress) {
  /** Hands on each frame, in order. */
  public StatusCounts each(StreamDecoder.Frames frames) {
    try (FrameSource source = FrameSource.open(dump, model)) {
      return StreamDecoder.decode(
          model,
          decoding,
          threads,
          source::next,
          (number, decoded) -> {
            frames.accept(number, decoded);
            progress.update("decoding frames", number, 0);
          });
    }
  }

  /** Writes the events as CSV. */
  public StatusCounts events(Sink events) {
    return each(new EventsCsv(model.design().adc(), events)::write);
  }

  /** Also writes the recovered signal. Its length goes in its header, so the dump is read twice. */
  public StatusCounts eventsAndSignal(
      Sink events, Sink signal, SignalWriter.Format format, int rate) {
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
