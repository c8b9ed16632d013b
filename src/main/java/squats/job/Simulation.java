package squats.job;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.SortedMap;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.DoubleToIntFunction;
import java.util.function.IntConsumer;
import squats.hardware.cosim.ChipCosim;
import squats.hardware.cosim.Cosim;
import squats.hardware.cosim.Driver;
import squats.hardware.cosim.RomImages;
import squats.hardware.cosim.Simulator;
import squats.hardware.cosim.Stimulus;
import squats.hardware.cosim.Verdict;
import squats.io.recording.Signal;
import squats.io.safe.Scratch;
import squats.io.safe.Sink;
import squats.model.adc.ComparatorBank;
import squats.model.adc.Comparators;
import squats.model.adc.WholeCodes;
import squats.model.design.Adc;
import squats.model.design.Design;
import squats.model.encode.Register;
import squats.model.link.Outages;
import squats.util.Progress;
import squats.util.SplitMix64;

/**
 * The script of a co-simulation: the stress patterns, then a reset, then the part whose registers
 * are recorded. That part is the signal if there is one, and else the codewords and random frames.
 */
public final class Simulation {
  private final Cosim cosim;
  private final Design design;
  private final Optional<Signal> signal;
  private final Extent extent;
  private final Outages outages;
  private final Progress progress;
  private final WholeCodes wholeCodes = new WholeCodes();
  private Comparators comparators = Comparators.IDEAL;
  private long samples;

  /**
   * How much stimulus to generate.
   *
   * @param frames the random frames; by default as many as suit the simulator
   * @param allCodewords whether to read every codeword, however long that takes
   */
  public record Extent(OptionalLong frames, boolean allCodewords) {
    public static final Extent DEFAULT = new Extent(OptionalLong.empty(), false);
  }

  /** The outages are those of the recorded part. */
  public Simulation(
      Cosim cosim, Optional<Signal> signal, Extent extent, Outages outages, Progress progress) {
    this.cosim = cosim;
    design = cosim.model().design();
    this.signal = signal;
    this.extent = extent;
    this.outages = outages;
    this.progress = progress;
  }

  /** Passes the recording through these comparators in place of ideal ones. */
  public Simulation through(Comparators flawed) {
    comparators = flawed;
    return this;
  }

  /** Runs it, and gives the RTL's recorded registers to the recorder. */
  public Verdict run(Consumer<Register> recorder) {
    return run(recorder, value -> {});
  }

  /** The same; a network of chips also gives the bytes that reach its sink. */
  public Verdict run(Consumer<Register> recorder, IntConsumer bytes) {
    progress.update("building the simulation", 0, 0);
    if (design.onChips()) {
      return onChips(new ChipCosim.Tap(bytes, recorder), Optional.empty());
    }
    return cosim.run(stimulus -> play(stimulus, recorder));
  }

  /** Runs it again for a waveform. */
  public void trace(Verdict verdict, Sink out) {
    long recorded = samples;
    try (Scratch scratch = Scratch.create()) {
      if (design.onChips()) {
        onChips(
            ChipCosim.Tap.NONE,
            Optional.of(Simulator.Waveform.of(verdict, scratch.resolve("trace.vcd"))));
      } else {
        cosim.trace(
            stimulus -> play(stimulus, register -> {}), verdict, scratch.resolve("trace.vcd"));
      }
      out.copy(scratch.resolve("trace.vcd"));
    }
    samples = recorded;
  }

  /** Each sensor's samples in the recorded part. */
  public long samples() {
    return samples;
  }

  /** For each sensor that lost its path to the sink, in how many recorded frames. */
  public SortedMap<Integer, Long> cutOff() {
    return outages.cutOff((samples + design.frame().samples() - 1) / design.frame().samples());
  }

  public List<String> warnings() {
    return signal.flatMap(s -> wholeCodes.warning(design)).stream().toList();
  }

  /** Whether the sources went on whatever the design said. */
  public boolean sourcesRunFree() {
    return cosim.sourcesRunFree();
  }

  private void play(Stimulus stimulus, Consumer<Register> recorder) {
    Driver driver = stimulus.driver();
    driver.onProgress(sent -> progress.update("simulating", sent, 0));
    stimulus.stress();
    if (signal.isPresent()) {
      generated(stimulus);
      driver.drain();
    }
    driver.reset(1, recorder);
    if (!outages.list().isEmpty()) {
      driver.follow(outages);
    }
    if (signal.isPresent()) {
      driver.pace(8, 64, false, 0);
      recording(driver::code, driver::word, signal.get());
    } else {
      generated(stimulus);
    }
    samples = driver.samples();
    driver.finishRecording();
    // The sink makes up for frames in which no sensor had a path only when a link returns.
    if (!outages.list().isEmpty()) {
      driver.linksDown(new BitSet());
    }
  }

  private void generated(Stimulus stimulus) {
    stimulus.settle();
    RomImages.suspects(cosim.model(), cosim.rtl()).forEach(stimulus::alone);
    stimulus.codewords(extent.allCodewords());
    stimulus.randomFrames(extent.frames().orElse(stimulus.defaultFrames()));
  }

  private void recording(IntConsumer codes, Consumer<BigInteger> words, Signal recording) {
    DoubleConsumer[] sensors = new DoubleConsumer[design.network().sensors()];
    Arrays.setAll(sensors, sensor -> converter(sensor, codes, words));
    recording.forEach(
        (block, count) -> {
          wholeCodes.watch(block, count);
          for (int i = 0; i < count; i++) {
            for (int m = 0; m < block.length; m++) {
              sensors[m].accept(block[m][i]);
            }
          }
        });
  }

  private Verdict onChips(ChipCosim.Tap tap, Optional<Simulator.Waveform> waveform) {
    return new ChipCosim(cosim, outages, extent.frames(), extent.allCodewords())
        .run(
            signal.map(
                recording ->
                    driver -> {
                      driver.onProgress(sent -> progress.update("simulating", sent, 0));
                      recording(driver::code, driver::word, recording);
                    }),
            driver -> samples = driver.samples(),
            tap,
            waveform);
  }

  /** A thermometer port gets the outputs of flawed comparators as they are, bubbles included. */
  private DoubleConsumer converter(int sensor, IntConsumer codes, Consumer<BigInteger> words) {
    if (comparators.flawed() && design.adc().port() == Adc.Interface.THERMOMETER) {
      ComparatorBank bank = comparators.bank(design.adc(), sensor);
      SplitMix64 dice = comparators.dice(sensor);
      return value -> words.accept(bank.compare(value, dice).word());
    }
    DoubleToIntFunction converter = comparators.converter(design.adc(), sensor);
    return value -> codes.accept(converter.applyAsInt(value));
  }
}
