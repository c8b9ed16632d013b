package squats.devices.serial.cosim;

import java.math.BigInteger;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.DoubleToIntFunction;
import java.util.function.IntConsumer;
import squats.devices.base.Simulation;
import squats.devices.serial.core.Core;
import squats.hardware.cosim.Beats;
import squats.hardware.cosim.Bench;
import squats.hardware.cosim.Driver;
import squats.hardware.cosim.Harness;
import squats.hardware.cosim.Scoreboard;
import squats.hardware.cosim.StreamScoreboard;
import squats.hardware.cosim.Tap;
import squats.hardware.cosim.Verdict;
import squats.io.recording.Signal;
import squats.model.adc.ComparatorBank;
import squats.model.adc.Comparators;
import squats.model.adc.WholeCodes;
import squats.model.design.Adc;
import squats.model.design.Design;
import squats.model.encode.Model;
import squats.model.link.Outages;
import squats.util.Names;
import squats.util.SplitMix64;

/**
 * The script of a sampled signal's co-simulation: the stress patterns, then a reset, then the part
 * whose registers are recorded.
 */
public final class Script {
  /** Wider designs simulate more slowly, and get less of the optional stimulus. */
  private static final int BITS_AT_FULL_SPEED = 600;

  private final Model model;
  private final Design design;
  private final Simulation simulation;
  private final Path directory;
  private final Optional<Signal> signal;
  private final Outages outages;
  private final Comparators comparators;
  private final WholeCodes wholeCodes = new WholeCodes();
  private long samples;

  /** The directory has the RTL. */
  public Script(Model model, Simulation simulation, Path directory) {
    this.model = model;
    this.simulation = simulation;
    this.directory = directory;
    design = model.design();
    signal = simulation.recording().map(recording -> recording.signal(design.columns()));
    outages = simulation.impairments().outages().apply(design);
    comparators = simulation.impairments().comparators().apply(design);
  }

  /** Those of the recorded part. */
  public Outages outages() {
    return outages;
  }

  /** Resets a core or a network on one chip, and then plays anything. */
  public Bench bench(Harness harness, boolean timed, Consumer<Stimulus> script) {
    if (simulation.neverWait()) {
      harness.ready(Harness.Ready.ALWAYS, design.rtl().registeredReady());
    }
    StreamScoreboard scoreboard =
        new StreamScoreboard(harness, new Beats(model, new Core(design).output()));
    long budget =
        simulation.simulator().clockBudget()
            / (1 + (long) model.bits() * model.sensors() / BITS_AT_FULL_SPEED);
    return new Bench(
        harness,
        scoreboard,
        driver -> {
          start(driver, scoreboard);
          Stimulus stimulus =
              new Stimulus(
                  new SampleDriver(model, driver, harness, scoreboard, timed),
                  design,
                  simulation.seed(),
                  budget);
          stimulus.driver().reset(2, Tap.NONE);
          script.accept(stimulus);
          scoreboard.covered(coverage(stimulus.frames(), samples, harness.alwaysReady()));
        });
  }

  /** Before anything is played. */
  public void start(Driver driver, Scoreboard<?> scoreboard) {
    driver.onProgress(
        sent -> simulation.progress().update("simulating", sent * model.sensors(), 0));
    scoreboard.covered(new Verdict.Coverage(0, words(), 0, List.of(), List.of()));
  }

  /** The whole script, with further stress patterns. */
  public void play(Stimulus stimulus, Consumer<Stimulus> more, Tap tap) {
    SampleDriver driver = stimulus.driver();
    stimulus.stress(more);
    if (signal.isPresent()) {
      generated(stimulus);
      driver.drain();
    }
    driver.reset(1, tap);
    if (!outages.list().isEmpty()) {
      driver.follow(outages);
    }
    if (signal.isPresent()) {
      // One beat of several lanes can fill a FIFO, so their sink is always ready.
      driver.pace(8, design.intake().parallel() ? 0 : 64, false, 0);
      recording(driver::code, driver::word);
    } else {
      generated(stimulus);
    }
    samples = driver.samples();
    driver.finishRecording();
    if (design.intake().parallel()) {
      driver.await();
    }
    // The sink makes up for frames in which no sensor had a path only when a link returns.
    if (!outages.list().isEmpty()) {
      driver.linksDown(new BitSet());
    }
  }

  private void generated(Stimulus stimulus) {
    stimulus.settle();
    stimulus.driver().pace(0, 32, false, 0);
    codewords(stimulus.frames());
    stimulus.randomFrames(simulation.frames().orElse(stimulus.frames().defaultFrames()));
  }

  /**
   * Each codeword alone in a frame: any that a ROM image has wrong, and then all that there is time
   * for.
   */
  public void codewords(Frames frames) {
    RomImages.suspects(model, directory).forEach(frames::alone);
    frames.codewords(simulation.allCodewords());
  }

  /** Plays the recording, as codes or as words of the port. */
  public void recording(IntConsumer codes, Consumer<BigInteger> words) {
    DoubleConsumer[] sensors = new DoubleConsumer[design.columns()];
    Arrays.setAll(sensors, sensor -> converter(sensor, codes, words));
    signal
        .orElseThrow()
        .forEach(
            (block, count) -> {
              wholeCodes.watch(block, count);
              for (int i = 0; i < count; i++) {
                for (int m = 0; m < block.length; m++) {
                  sensors[m].accept(block[m][i]);
                }
              }
            });
  }

  /** What was played, with so many samples recorded and any further notes. */
  public Verdict.Coverage coverage(
      Frames frames, long recorded, boolean neverWaited, String... more) {
    long words = words();
    int length = design.instants();
    List<String> notes = new ArrayList<>();
    if (frames.wordsAlone() < words) {
      notes.add(
          Names.format(
              "note: --all-codewords checks every one, in about %.2g clocks",
              (double) words * length));
    }
    if (neverWaited) {
      notes.add("the sources never waited, and no sample was refused");
    }
    notes.addAll(List.of(more));
    Outages.cutOffSentence(outages.cutOff((recorded + length - 1) / length)).ifPresent(notes::add);
    return new Verdict.Coverage(
        Math.min(words, frames.wordsAlone()),
        words,
        recorded,
        notes,
        signal.flatMap(any -> wholeCodes.warning(design)).stream().toList());
  }

  /** A thermometer port gets the outputs of flawed comparators as they are, bubbles included. */
  private DoubleConsumer converter(int sensor, IntConsumer codes, Consumer<BigInteger> words) {
    if (comparators.flawed() && design.adc().port() == Adc.Interface.THERMOMETER) {
      ComparatorBank bank = comparators.bank(design.converter(sensor), sensor);
      SplitMix64 dice = comparators.dice(sensor);
      return value -> words.accept(bank.compare(value, dice).word());
    }
    DoubleToIntFunction converter = comparators.converter(design.converter(sensor), sensor);
    return value -> codes.accept(converter.applyAsInt(value));
  }

  /** Where levels vary, they keep some words from the register, so none is claimed. */
  private long words() {
    return model
        .words()
        .filter(any -> !design.intake().levelsVary())
        .map(book -> book.shape().size())
        .orElse(0L);
  }
}
