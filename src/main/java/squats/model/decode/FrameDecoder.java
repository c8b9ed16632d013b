package squats.model.decode;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import squats.model.codebook.Codebook;
import squats.model.codebook.Events;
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

  /** The codebook, if its registers change with every sample. */
  private final Optional<Codebook> aging;

  private final Decoding decoding;
  private final RegisterDecoder worker;
  private long steps;

  private FrameDecoder(Model model, Decoding decoding, RegisterDecoder worker) {
    frame = model.design().frame();
    aging = model.words().filter(Codebook::multiplies);
    this.decoding = decoding;
    this.worker = worker;
  }

  /** Makes decoders, one for each thread; they share their tables. */
  public static Supplier<FrameDecoder> factory(Model model, Decoding decoding) {
    Supplier<RegisterDecoder> workers = decoding.decoder().prepare(model);
    if (decoding.decoder().checksItself()) {
      return () -> new FrameDecoder(model, decoding, workers.get());
    }
    CheckedEstimate.Jury jury = new CheckedEstimate.Jury(model);
    return () -> new FrameDecoder(model, decoding, new CheckedEstimate(workers.get(), jury));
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
    Decoded decoded = decode(registers, attempt);
    steps += attempt.spent();
    return decoded;
  }

  /** The steps that all its searches have taken. */
  public long steps() {
    return steps;
  }

  private Decoded decode(List<Register> registers, Attempt attempt) {
    if (frame.spills() && registers.size() > 1) {
      return aging.isPresent()
          ? backwards(registers, attempt)
          : worker.decodeSpilled(
              registers.stream().map(Register::bits).toList(), frame.samples(), attempt);
    }
    List<Decoded> parts = new ArrayList<>(registers.size());
    for (int group = 0; group < registers.size(); group++) {
      parts.add(
          decodeCut(registers.get(group), frame.groupLength(group), attempt)
              .lacking(registers.get(group).absent())
              .delayed(frame.groupStart(group)));
    }
    Decoded decoded = Decoded.join(parts);
    return registers.get(registers.size() - 1).overflow()
        ? decoded.with(Status.OVERLOADED)
        : decoded;
  }

  /**
   * A register that spills is cut just before the first event of the next. Where registers age,
   * that time is needed to read them, so they are read from the last to the first.
   */
  private Decoded backwards(List<Register> registers, Attempt attempt) {
    List<Decoded> parts = new ArrayList<>();
    for (int r = registers.size() - 1, cut = frame.samples(); r >= 0; r--) {
      Decoded part = decodeCut(registers.get(r), cut, attempt);
      if (part.status().doubtful()
          || part.events().length < (parts.isEmpty() ? 1 : frame.events())) {
        parts.add(
            new Decoded(
                part.status().doubtful() ? part.status() : Status.INCONSISTENT, new long[0]));
        break;
      }
      parts.add(part);
      cut = Events.index(part.events()[0]);
    }
    return Decoded.join(parts);
  }

  /** Decodes a register that left after this many samples of its group. */
  private Decoded decodeCut(Register register, int samples, Attempt attempt) {
    long[] bits = register.bits();
    if (aging.isPresent() && samples < frame.longestGroup()) {
      bits = bits.clone();
      aging.get().age(bits, frame.longestGroup() - samples);
    }
    return worker.decode(bits, samples, attempt);
  }
}
