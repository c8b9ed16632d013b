package squats.hardware.cosim;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import squats.hardware.rtl.ArrayCore;
import squats.hardware.rtl.RtlFiles;
import squats.io.hits.HitList;
import squats.model.array.BusyClock;
import squats.util.Names;
import squats.util.Parallel;
import squats.util.Progress;
import squats.util.SplitMix64;

/**
 * Runs an array's top module and its decoder against the model. The same seed repeats a run clock
 * for clock.
 *
 * @param directory where the RTL is
 * @param randomClocks by default as many as suit the simulator
 * @param allChannels whether to hit every channel alone, however long that takes
 */
public record ArrayCosim(
    ArrayCore core,
    Path directory,
    Simulator simulator,
    long seed,
    OptionalLong randomClocks,
    boolean allChannels) {
  private static final int[] NO_MASK = {};
  private static final int MOST_RANDOM_CLOCKS = 1000;
  private static final int LEAST_CLOCKS = 24;

  /** About so many operations of the wires take a simulator as long as a clock of a small core. */
  private static final int WORK_AT_FULL_SPEED = 100;

  /** A clock of the decoder, with its report, takes about this many of the wires. */
  private static final int DECODER_SLOWDOWN = 40;

  /** Idle source, stalled sink, sink that waits for tvalid, ratio of the clocks. */
  private static final List<List<Integer>> PACES =
      List.of(
          List.of(0, 0, 0, 0),
          List.of(64, 64, 0, 3),
          List.of(0, 200, 1, 1),
          List.of(160, 16, 0, 2));

  /** The verdicts on the two. */
  public record Verdicts(Verdict top, Verdict decoder) {
    /** That on the top module, unless only the decoder failed. */
    public Verdict worst() {
      return top.passed() && !decoder.passed() ? decoder : top;
    }

    public String sentence() {
      return worst().passed()
          ? top.sentence() + Names.format("; the decoder's gates on %,d input(s)", decoder.frames())
          : worst().sentence();
    }
  }

  /**
   * Plays the stress patterns, then a reset, then the part whose registers are recorded: the hits
   * if there are any, and else the channels one by one and random clocks.
   */
  public Verdicts run(Optional<HitList> hits, Consumer<BusyClock> recorder, Progress progress) {
    progress.update("building the simulation", 0, 0);
    List<Verdict> verdicts = new ArrayList<>();
    try (Parallel<Verdict> parallel = new Parallel<>(Parallel.cores(), verdicts::add)) {
      parallel.submit(() -> top(hits, recorder, progress, Optional.empty()));
      parallel.submit(() -> decoder(Optional.empty()));
      parallel.finish();
    }
    return new Verdicts(verdicts.get(0), verdicts.get(1));
  }

  /** Plays the run that failed again, or else that of the top module, for a VCD file. */
  public void trace(Optional<HitList> hits, Verdicts verdicts, Path file) {
    Optional<Simulator.Waveform> waveform =
        Optional.of(Simulator.Waveform.of(verdicts.worst(), file));
    if (verdicts.top().passed() && !verdicts.decoder().passed()) {
      decoder(waveform);
    } else {
      top(hits, register -> {}, Progress.NONE, waveform);
    }
  }

  private Verdict top(
      Optional<HitList> hits,
      Consumer<BusyClock> recorder,
      Progress progress,
      Optional<Simulator.Waveform> waveform) {
    ArrayScoreboard scoreboard = new ArrayScoreboard(core);
    Harness harness = Harness.of(core);
    // Unless the output keeps up, each few registers are followed by a drain.
    long slowdown =
        core.output().beats() == 1 && !harness.twoClocks()
            ? 1
            : core.output().beats()
                + harness.quietClocks() / Math.max(1, core.options().fifoDepth());
    long registers = Math.max(LEAST_CLOCKS, budget() / slowdown);
    int[] alone = alone(allChannels ? Long.MAX_VALUE : 3 * registers);
    new Playback(simulator, RtlFiles.read(core, directory), harness, seed, waveform)
        .run(
            scoreboard,
            pipes -> {
              ArrayDriver driver = new ArrayDriver(core, pipes, scoreboard);
              RandomHits random = new RandomHits(core, seed);
              driver.reset(2, register -> {});
              stress(
                  driver,
                  random,
                  Math.max(LEAST_CLOCKS, Math.min(MOST_RANDOM_CLOCKS, registers / 200)));
              driver.pace(0, 0, false, 0, false);
              driver.reset(1, hits.isPresent() ? register -> {} : recorder);
              long number = 0;
              for (int channel : alone) {
                driver.clock(number++, new int[] {channel}, NO_MASK);
                progress.update("checking channels", number, alone.length);
              }
              for (long n = randomClocks.orElse(Math.min(MOST_RANDOM_CLOCKS, registers / 4));
                  n > 0;
                  n--) {
                int[] some = random.hits();
                driver.clock(number++, some, random.mask(some));
              }
              driver.drain();
              hits.ifPresent(list -> record(driver, list, recorder, progress));
            });
    return scoreboard.verdict(simulator.version(), alone.length, core.channels());
  }

  private static void record(
      ArrayDriver driver, HitList hits, Consumer<BusyClock> recorder, Progress progress) {
    long[] done = {0};
    driver.reset(1, recorder);
    hits.forEach(
        (clock, channels) -> {
          driver.clock(clock, channels, NO_MASK);
          done[0] += channels.length;
          progress.update("simulating", done[0], hits.rows());
        });
    driver.drain();
  }

  /** Each pace without loss, then with a sink that cannot keep up, ended by a reset in mid-flow. */
  private void stress(ArrayDriver driver, RandomHits random, long clocks) {
    for (List<Integer> pace : PACES) {
      for (boolean overload : List.of(false, true)) {
        driver.pace(
            pace.get(0),
            overload ? Math.max(128, pace.get(1)) : pace.get(1),
            pace.get(2) == 1,
            pace.get(3),
            overload);
        long count =
            overload ? clocks + Math.min(budget() / 10, 3L * core.options().fifoDepth()) : clocks;
        for (long n = 0; n < count; n++) {
          int[] hits = random.hits();
          driver.clock(random.number(), hits, random.mask(hits));
        }
        if (overload && pace.get(0) > 0) {
          driver.reset(
              core.asyncReset() && !core.options().twoClocks() ? random.below(2) : 1,
              register -> {});
        }
      }
    }
  }

  /** All channels, or so many at random, with the first and the last. */
  private int[] alone(long most) {
    return most >= core.channels()
        ? IntStream.range(0, core.channels()).toArray()
        : IntStream.concat(
                IntStream.of(0, core.channels() - 1),
                IntStream.of(new SplitMix64(seed).distinct((int) most, core.channels())))
            .distinct()
            .toArray();
  }

  private Verdict decoder(Optional<Simulator.Waveform> waveform) {
    DecoderScoreboard scoreboard = new DecoderScoreboard(core);
    Harness harness = Harness.ofDecoder(core);
    long count = Math.max(LEAST_CLOCKS, Math.min(MOST_RANDOM_CLOCKS, budget() / DECODER_SLOWDOWN));
    new Playback(
            simulator,
            RtlFiles.read(core, directory, harness.tops().get(0)),
            harness,
            seed,
            waveform)
        .run(
            scoreboard,
            pipes -> {
              RandomHits random = new RandomHits(core, seed);
              scoreboard.expect(Optional.empty());
              pipes.send('R', 2, new byte[0], 0);
              for (long n = 0; n < count; n++) {
                long[] wires = random.wires();
                scoreboard.expect(Optional.of(wires));
                pipes.send(
                    'S',
                    1,
                    Arrays.copyOf(BitSet.valueOf(wires).toByteArray(), harness.laneBytes()),
                    harness.laneBytes());
              }
              scoreboard.expect(Optional.empty());
              pipes.send('D', 0, new byte[0], 0);
            });
    return scoreboard.verdict(simulator.version(), 0, core.channels());
  }

  /**
   * The clocks that take a few seconds. The work is a word for 32 taps, and four for each pair of
   * wires in a block.
   */
  private long budget() {
    long weight =
        Math.max(
            1, core.model().wiresOf(core.model().liveChannels().findFirst().orElseThrow()).length);
    long work = weight * core.channels() / 32 + 4L * core.wires() * core.wires() / weight;
    return simulator.clockBudget() / (1 + work / WORK_AT_FULL_SPEED);
  }
}
