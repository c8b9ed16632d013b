package squats.analysis.trials;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.Supplier;
import squats.model.adc.Comparators;
import squats.model.codebook.Events;
import squats.model.decode.Decoded;
import squats.model.decode.Decoding;
import squats.model.decode.FrameDecoder;
import squats.model.design.Design;
import squats.model.design.Noise;
import squats.model.encode.Encoder;
import squats.model.encode.Model;
import squats.model.encode.Register;
import squats.model.link.Channel;
import squats.model.link.Sensors;
import squats.util.Parallel;
import squats.util.SplitMix64;

/**
 * Encodes and decodes random frames. Frame n depends only on the seed and n, and sums are taken in
 * a fixed order, so any number of threads gives the same counts.
 */
public final class MonteCarlo {
  private static final int JOB_EVENTS = 1 << 11;

  /** Keeps jobs short under noise, so that progress shows and a run can end in time. */
  private static final int NOISY_SLOWDOWN = 16;

  private final Model model;
  private final Design design;
  private final Source source;
  private final Load load;
  private final long seed;
  private final Channel channel;
  private Digitizer digitizer;
  private Design drawn;
  private final Supplier<FrameDecoder> decoders;

  /** With events anywhere in the frame, and the noise that the design assumes. */
  public MonteCarlo(Model model, Decoding decoding, Source source, int events) {
    this(model, decoding, source, Load.ofFrame(events), model.design().linkNoise());
  }

  /** The true number of events in a frame and the true noise need not be the design's. */
  public MonteCarlo(Model model, Decoding decoding, Source source, Load load, Noise noise) {
    channel = new Channel(model, noise, decoding.seed());
    this.model = model;
    this.source = source;
    this.load = load;
    design = model.design();
    seed = decoding.seed();
    digitizer = new Digitizer(design, Comparators.IDEAL);
    drawn = design;
    decoders = FrameDecoder.factory(model, decoding);
  }

  /** Passes the samples through these comparators in place of ideal ones. */
  public MonteCarlo through(Comparators comparators) {
    digitizer = new Digitizer(design, comparators);
    return this;
  }

  /**
   * Draws the frames that another design of the same sizes would get, to compare their converters.
   */
  public MonteCarlo onFramesOf(Design other) {
    drawn = other;
    return this;
  }

  /** Runs the frames on one thread. */
  public TrialCounts run(long frames) {
    return run(frames, 1, counts -> true);
  }

  /** Runs up to this many frames; {@code goOn} sees the counts grow, and may end the run early. */
  public TrialCounts run(long frames, int threads, Predicate<TrialCounts> goOn) {
    ThreadLocal<FrameDecoder> decoder = ThreadLocal.withInitial(decoders);
    TrialCounts total = new TrialCounts(design.adc());
    boolean[] going = {true};
    long most =
        Math.max(
            1,
            JOB_EVENTS
                / Math.max(load.total(design), design.frame().events())
                / (design.noise().any() ? NOISY_SLOWDOWN : 1));
    try (Parallel<TrialCounts> parallel =
        new Parallel<>(
            threads,
            part -> {
              if (going[0]) {
                total.add(part);
                going[0] = goOn.test(total);
              }
            })) {
      // The first jobs are short, so that a run of slow frames can end in time too.
      for (long next = 0; next < frames && going[0]; ) {
        long first = next;
        long end = first + Math.min(frames - first, Math.min(most, 1 + first / 8));
        parallel.submit(() -> job(decoder.get(), first, end));
        next = end;
      }
      if (going[0]) {
        parallel.finish();
      }
    }
    return total;
  }

  private TrialCounts job(FrameDecoder decoder, long first, long end) {
    TrialCounts counts = new TrialCounts(design.adc());
    long before = decoder.steps();
    List<Register> registers = new ArrayList<>();
    Sensors sensors = new Sensors(model, registers::add);
    for (long n = first; n < end && !Thread.currentThread().isInterrupted(); n++) {
      // The complement keeps these draws apart from the decoder's, which has the same seed.
      SplitMix64 random = SplitMix64.stream(~seed, n);
      List<Digitizer.Sample> frame =
          digitizer.samples(source.draw(drawn, load, random), random, counts.misreadings());
      registers.clear();
      encode(frame, sensors);
      Channel.Arrival arrival = channel.send(n, registers);
      long start = System.nanoTime();
      Channel.Received received = channel.receive(arrival);
      Decoded decoded = decoder.decode(n, received.registers());
      counts.addFrame(
          decoded.status(),
          registers.size(),
          System.nanoTime() - start,
          errors -> compare(frame, decoded.events(), errors));
      counts.addLink(arrival.flips(), received.corrections());
    }
    counts.addSteps(decoder.steps() - before);
    return counts;
  }

  private void encode(List<Digitizer.Sample> frame, Sensors sensors) {
    int at = 0;
    for (int sensor = 0, i = 0; sensor < design.network().sensors(); sensor++) {
      Encoder encoder = sensors.encoder(sensor);
      int end = (sensor + 1) * design.frame().samples();
      for (; i < frame.size() && frame.get(i).place() < end; i++) {
        encoder.quiet(frame.get(i).place() - at);
        encoder.code(frame.get(i).code());
        at = frame.get(i).place() + 1;
      }
      encoder.quiet(end - at);
      at = end;
    }
  }

  /**
   * Walks the true and the decoded samples together; all others lay on the baseline and stayed
   * there.
   */
  private void compare(List<Digitizer.Sample> frame, long[] decoded, Errors errors) {
    int samples = design.frame().samples();
    int zero = design.adc().zero();
    long quiet = (long) design.network().sensors() * samples;
    for (int i = 0, j = 0; i < frame.size() || j < decoded.length; quiet--) {
      long truth = i < frame.size() ? frame.get(i).place() : Long.MAX_VALUE;
      long found =
          j < decoded.length
              ? (long) Events.sensor(decoded[j]) * samples + Events.index(decoded[j])
              : Long.MAX_VALUE;
      int recovered = found <= truth ? Events.code(decoded[j++]) : zero;
      if (truth <= found) {
        errors.add(frame.get(i).value(), frame.get(i++).code(), recovered);
      } else {
        errors.add(design.adc().baseline(), zero, recovered);
      }
    }
    errors.addQuiet(quiet);
  }
}
