package squats.model.decode;

import java.util.ArrayList;
import java.util.List;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import squats.model.encode.Model;
import squats.model.encode.Register;
import squats.util.Parallel;

/** Decodes a stream of frames on several threads, in bounded memory and in order. */
public final class StreamDecoder {
  /** A job is frames up to about this many registers, or fewer when they are long. */
  private static final int JOB_REGISTERS = 256;

  private static final int JOB_BITS = 1 << 17;

  /** A frame of more registers is finished before the next is read, which bounds the memory. */
  private static final int LONG_FRAME = 1 << 14;

  private StreamDecoder() {}

  /** Takes each frame's result. */
  public interface Frames {
    void accept(long number, Decoded decoded);
  }

  private record Batch(long first, List<Decoded> frames) {}

  /**
   * For a source that knows its count of samples once it has ended. A waveform can run on into the
   * padding of a short last frame, and those samples are left out.
   */
  public static StatusCounts decode(
      Model model,
      Decoding decoding,
      int threads,
      Supplier<List<Register>> source,
      LongSupplier samples,
      Frames sink) {
    if (!model.design().pulses().waveform()) {
      return decode(model, decoding, threads, source, sink);
    }
    List<Decoded> held = new ArrayList<>();
    StatusCounts counts =
        decode(
            model,
            decoding,
            threads,
            source,
            (number, decoded) -> {
              if (!held.isEmpty()) {
                sink.accept(number - 1, held.remove(0));
              }
              held.add(decoded);
            });
    long last = counts.frames() - 1;
    held.forEach(
        frame -> sink.accept(last, frame.before(samples.getAsLong() - last * model.instants())));
    return counts;
  }

  /** Decodes until the source gives an empty frame. */
  public static StatusCounts decode(
      Model model, Decoding decoding, int threads, Supplier<List<Register>> source, Frames sink) {
    ThreadLocal<FrameDecoder> decoders =
        ThreadLocal.withInitial(FrameDecoder.factory(model, decoding));
    StatusCounts counts = new StatusCounts();
    try (Parallel<Batch> parallel =
        new Parallel<>(
            threads,
            batch -> {
              for (int i = 0; i < batch.frames().size(); i++) {
                counts.add(batch.frames().get(i).status());
                sink.accept(batch.first() + i, batch.frames().get(i));
              }
            })) {
      int size = Math.min(JOB_REGISTERS, JOB_BITS / model.bits());
      long next = 0;
      for (List<List<Register>> job = take(source, size);
          !job.isEmpty();
          job = take(source, size)) {
        long first = next;
        List<List<Register>> frames = job;
        parallel.submit(
            () ->
                new Batch(
                    first,
                    IntStream.range(0, frames.size())
                        .mapToObj(i -> decoders.get().decode(first + i, frames.get(i)))
                        .map(frame -> byChannel(model, frame))
                        .toList()));
        next += frames.size();
        if (frames.get(frames.size() - 1).size() > LONG_FRAME) {
          parallel.finish();
        }
      }
      parallel.finish();
    }
    return counts;
  }

  /** The same on this thread, with each frame out before the next is asked for. */
  public static StatusCounts decodeEach(
      Model model, Decoding decoding, Supplier<List<Register>> source, Frames sink) {
    FrameDecoder decoder = FrameDecoder.factory(model, decoding).get();
    StatusCounts counts = new StatusCounts();
    long number = 0;
    for (List<Register> frame = source.get(); !frame.isEmpty(); frame = source.get()) {
      Decoded decoded = byChannel(model, decoder.decode(number, frame));
      counts.add(decoded.status());
      sink.accept(number++, decoded);
    }
    return counts;
  }

  private static Decoded byChannel(Model model, Decoded frame) {
    return model.design().intake().multiplexed() ? frame.byChannel(model.design()) : frame;
  }

  private static List<List<Register>> take(Supplier<List<Register>> source, int registers) {
    List<List<Register>> frames = new ArrayList<>();
    for (int taken = 0; taken < registers; ) {
      List<Register> frame = source.get();
      if (frame.isEmpty()) {
        break;
      }
      frames.add(frame);
      taken += frame.size();
    }
    return frames;
  }
}
