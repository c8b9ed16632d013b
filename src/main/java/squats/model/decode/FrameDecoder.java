package squats.model.decode;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import squats.model.design.Framing;
import squats.model.encode.Model;
import squats.model.encode.Register;
import squats.util.SplitMix64;

/**
 * Decodes whole frames. One serves one thread; a frame's result depends on nothing but the frame.
 */
public final class FrameDecoder {
  /**
   * No search can better the status of a flagged frame, so it gets only enough steps for a fair
   * guess.
   */
  private static final long STEPS_WHEN_FLAGGED = 2_000_000;

  private final Framing frame;
  private final Decoding decoding;
  private final RegisterDecoder worker;

  private FrameDecoder(Framing frame, Decoding decoding, RegisterDecoder worker) {
    this.frame = frame;
    this.decoding = decoding;
    this.worker = worker;
  }

  /** Makes decoders, one for each thread; they share their tables. */
  public static Supplier<FrameDecoder> factory(Model model, Decoding decoding) {
    Supplier<RegisterDecoder> workers = decoding.decoder().prepare(model);
    Framing frame = model.design().frame();
    if (decoding.decoder().checksItself()) {
      return () -> new FrameDecoder(frame, decoding, workers.get());
    }
    Judged.Jury jury = new Judged.Jury(model);
    return () -> new FrameDecoder(frame, decoding, new Judged(workers.get(), jury));
  }

  /** Decodes the registers of the frame with this number. */
  public Decoded decode(long number, List<Register> registers) {
    Register last = registers.get(registers.size() - 1);
    if (last.dropped()) {
      return new Decoded(Status.DROPPED, new long[0]);
    }
    Attempt attempt =
        new Attempt(
            last.overflow() ? Math.min(decoding.budget(), STEPS_WHEN_FLAGGED) : decoding.budget(),
            SplitMix64.stream(decoding.seed(), number));
    if (frame.spills() && registers.size() > 1) {
      return worker.decodeSpilled(
          registers.stream().map(Register::bits).toList(), frame.samples(), attempt);
    }
    List<Decoded> parts = new ArrayList<>(registers.size());
    for (int group = 0; group < registers.size(); group++) {
      parts.add(
          worker
              .decode(registers.get(group).bits(), frame.groupLength(group), attempt)
              .lacking(registers.get(group).absent())
              .delayed(frame.groupStart(group)));
    }
    Decoded decoded = Decoded.join(parts);
    return last.overflow() ? decoded.with(Status.OVERLOADED) : decoded;
  }
}
