package squats.analysis.trials;

import java.util.function.Consumer;
import squats.model.decode.Status;
import squats.model.decode.StatusCounts;
import squats.model.design.Adc;
import squats.model.link.Corrections;

/** What some trials gave, as counts and sums, so that they add up. */
public final class TrialCounts {
  private final StatusCounts statuses = new StatusCounts();
  private final Errors errors;
  private final ConverterErrors misreadings;
  private long wrong;
  private long silentlyWrong;

  private long registers;
  private long flips;
  private long steps;
  private Corrections corrections = Corrections.NONE;
  private long decodeNanos;
  private double totalSquares;
  private double inRangeSquares;

  TrialCounts(Adc adc) {
    errors = new Errors(adc);
    misreadings = new ConverterErrors(adc);
  }

  /** Runs a step that adds one frame's samples to the errors, and counts the frame. */
  void addFrame(Status status, int frameRegisters, long nanos, Consumer<Errors> compare) {
    long faults = errors.missed() + errors.falseEvents();
    double total = errors.totalSquaredError();
    double inRange = errors.inRangeSquaredError();
    compare.accept(errors);
    boolean differs = errors.missed() + errors.falseEvents() > faults;
    wrong += differs ? 1 : 0;
    silentlyWrong += differs && !status.doubtful() ? 1 : 0;
    totalSquares += Math.pow(errors.totalSquaredError() - total, 2);
    inRangeSquares += Math.pow(errors.inRangeSquaredError() - inRange, 2);
    statuses.add(status);
    registers += frameRegisters;
    decodeNanos += nanos;
  }

  void addLink(long flipped, Corrections corrected) {
    flips += flipped;
    corrections = corrections.plus(corrected);
  }

  void addSteps(long taken) {
    steps += taken;
  }

  /** The steps of the decoder's searches, which are the same on any machine. */
  public long steps() {
    return steps;
  }

  /** The bits that flipped on the link. */
  public long flips() {
    return flips;
  }

  public Corrections corrections() {
    return corrections;
  }

  void add(TrialCounts other) {
    addLink(other.flips, other.corrections);
    statuses.add(other.statuses);
    errors.add(other.errors);
    misreadings.add(other.misreadings);
    steps += other.steps;
    wrong += other.wrong;
    silentlyWrong += other.silentlyWrong;
    registers += other.registers;
    decodeNanos += other.decodeNanos;
    totalSquares += other.totalSquares;
    inRangeSquares += other.inRangeSquares;
  }

  public StatusCounts statuses() {
    return statuses;
  }

  public Errors errors() {
    return errors;
  }

  public ConverterErrors misreadings() {
    return misreadings;
  }

  public long frames() {
    return statuses.frames();
  }

  /** The frames whose decoded events are not exactly the true ones. */
  public long wrong() {
    return wrong;
  }

  /** Those of them whose status is {@code unique} or {@code estimate}, so that nothing shows it. */
  public long silentlyWrong() {
    return silentlyWrong;
  }

  /** The frames that are wrong or have a doubtful status. */
  public long wrongOrDoubtful() {
    return silentlyWrong + statuses.doubtful();
  }

  public long registers() {
    return registers;
  }

  /** The time spent decoding, over all threads. It is the only part that varies from run to run. */
  public long decodeNanos() {
    return decodeNanos;
  }

  public Interval wrongRate() {
    return Interval.ofRate(wrong, frames());
  }

  public Interval totalMse() {
    return perSample(errors.totalSquaredError(), totalSquares);
  }

  public Interval inRangeMse() {
    return perSample(errors.inRangeSquaredError(), inRangeSquares);
  }

  private Interval perSample(double sum, double squares) {
    double size = (double) errors.samples() / (double) frames();
    return Interval.ofMean(sum / size, squares / size / size, frames());
  }
}
