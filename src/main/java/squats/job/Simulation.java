package squats.job;

import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Consumer;
import squats.adc.Quantizer;
import squats.adc.WholeCodes;
import squats.cosim.Cosim;
import squats.cosim.Driver;
import squats.cosim.Stimulus;
import squats.cosim.Verdict;
import squats.encoder.Register;
import squats.files.Scratch;
import squats.files.Sink;
import squats.signal.Signal;

/**
 * The script of a co-simulation: the stress patterns, then a reset, then the part whose registers
 * are recorded. That part is the signal if there is one, and else the codewords and random frames.
 */
public final class Simulation {
  private final Cosim cosim;
  private final Optional<Signal> signal;
  private final OptionalLong frames;
  private final Progress progress;
  private final WholeCodes wholeCodes = new WholeCodes();
  private long samples;

  /** {@code frames} is the number of random frames. */
  public Simulation(Cosim cosim, Optional<Signal> signal, OptionalLong frames, Progress progress) {
    this.cosim = cosim;
    this.signal = signal;
    this.frames = frames;
    this.progress = progress;
  }

  /** Runs it, and gives the RTL's recorded registers to the recorder. */
  public Verdict run(Consumer<Register> recorder) {
    progress.update("building the simulation", 0, 0);
    return cosim.run(stimulus -> play(stimulus, recorder));
  }

  /** Runs it again for a waveform. */
  public void trace(Verdict verdict, Sink out) {
    long recorded = samples;
    try (Scratch scratch = Scratch.create()) {
      cosim.trace(
          stimulus -> play(stimulus, register -> {}), verdict, scratch.resolve("trace.vcd"));
      out.copy(scratch.resolve("trace.vcd"));
    }
    samples = recorded;
  }

  /** The samples of the recorded part. */
  public long samples() {
    return samples;
  }

  public List<String> warnings() {
    return signal.flatMap(s -> wholeCodes.warning(cosim.model().design())).stream().toList();
  }

  private void play(Stimulus stimulus, Consumer<Register> recorder) {
    Driver driver = stimulus.driver();
    driver.onProgress(sent -> progress.update("simulating", sent, 0));
    stimulus.stress();
    if (signal.isPresent()) {
      generated(stimulus, false);
      driver.drain();
      driver.reset(1, recorder);
      recording(driver, signal.get());
    } else {
      driver.reset(1, recorder);
      generated(stimulus, cosim.rtl().core().stored());
    }
    samples = driver.samples();
    driver.finishFrame();
  }

  private void generated(Stimulus stimulus, boolean allCodewords) {
    stimulus.codewords(allCodewords);
    stimulus.randomFrames(frames.orElse(stimulus.defaultFrames()));
  }

  private void recording(Driver driver, Signal recording) {
    Quantizer quantizer = new Quantizer(cosim.model().design().adc());
    driver.pace(8, 64, false);
    recording.forEach(
        (block, count) -> {
          wholeCodes.watch(block, count);
          for (int i = 0; i < count; i++) {
            driver.code(quantizer.code(block[0][i]));
          }
        });
  }
}
