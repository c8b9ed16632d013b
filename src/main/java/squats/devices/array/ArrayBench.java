package squats.devices.array;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import squats.devices.base.Simulation;
import squats.hardware.cosim.Beats;
import squats.hardware.cosim.Bench;
import squats.hardware.cosim.Driver;
import squats.hardware.cosim.StreamScoreboard;
import squats.hardware.cosim.Tap;
import squats.hardware.cosim.Verdict;
import squats.model.array.BrokenWires;
import squats.model.array.Sender;
import squats.model.encode.Register;
import squats.util.SplitMix64;

/**
 * Gives each clock's hits to the model and to an array's top module alike. The output is emptied
 * before it can fill, and any loss is a failure, except under overload.
 */
final class ArrayBench {

  private static final int MOST_RANDOM_CLOCKS = 1000;
  private static final int LEAST_CLOCKS = 24;

  /** About so many operations of the wires take a simulator as long as a clock of a small core. */
  private static final int WORK_AT_FULL_SPEED = 100;

  /** A clock of the decoder, with its report, takes about this many of the wires. */
  private static final int DECODER_SLOWDOWN = 40;

  /**
   * Past this, building the decoder in gates takes long, and a recording does not go through it.
   */
  private static final int MOST_CHANNELS_DECODED = 1 << 16;

  private static final List<Driver.TimeSteps> PACES =
      List.of(
          new Driver.TimeSteps(0, 0, false, 0),
          new Driver.TimeSteps(64, 64, false, 3),
          new Driver.TimeSteps(0, 200, true, 1),
          new Driver.TimeSteps(160, 16, false, 2));

  private final ArrayHardware core;
  private final ArrayVectors vectors;
  private final StreamScoreboard scoreboard;
  private final Driver driver;
  private Sender sender;
  private boolean overload;

  /** Whether the output keeps up with a register in every clock. */
  private boolean keepsUp;

  /** The registers that may still come before the output must be emptied. */
  private int room;

  private ArrayBench(
      ArrayHardware core, ArrayVectors vectors, StreamScoreboard scoreboard, Driver driver) {
    this.core = core;
    this.vectors = vectors;
    this.scoreboard = scoreboard;
    this.driver = driver;
    sender = new Sender(core.model());
  }

  /**
   * That of the top module, and that of the decoder. Before them comes that of the far end, if it
   * alone can take the recording.
   */
  static List<Bench> all(ArrayHardware core, Simulation simulation, Tap tap) {
    BrokenWires broken = simulation.impairments().wires().apply(core.model());
    ArrayHardware player = broken.any() ? core.farEnd() : core;
    Optional<Playback> recording =
        simulation
            .recording()
            .map(
                file ->
                    new Playback(
                        player.model(),
                        file.hits(core.design().size()),
                        broken,
                        simulation.seed()));
    List<Bench> benches = new ArrayList<>(List.of(of(player, simulation, recording, tap)));
    if (!player.equals(core)) {
      benches.add(of(core, simulation, Optional.empty(), Tap.NONE));
    }
    if (checksDecoder(core, simulation)) {
      benches.add(
          new ArrayVectors(core)
              .decoder(some(budget(core, simulation) / DECODER_SLOWDOWN), simulation.seed())
              .bench());
    }
    return benches;
  }

  private static boolean checksDecoder(ArrayHardware core, Simulation simulation) {
    return core.hasDecoder()
        && (simulation.recording().isEmpty() || core.channels() <= MOST_CHANNELS_DECODED);
  }

  private static Bench of(
      ArrayHardware core, Simulation simulation, Optional<Playback> recording, Tap tap) {
    ArrayVectors vectors = new ArrayVectors(core);
    StreamScoreboard scoreboard =
        new StreamScoreboard(vectors.harness, new Beats(core.model(), core.output()));
    return new Bench(
        vectors.harness,
        scoreboard,
        driver ->
            new ArrayBench(core, vectors, scoreboard, driver)
                .play(simulation, budget(core, simulation), recording, tap));
  }

  /**
   * The clocks to simulate. The work of one is a word for 32 taps, and four for each pair of wires
   * in a block; on XOR wires, one for each channel.
   */
  private static long budget(ArrayHardware core, Simulation simulation) {
    long weight =
        Math.max(
            1, core.model().wiresOf(core.model().liveChannels().findFirst().orElseThrow()).length);
    long work =
        core.model().xor()
            ? core.channels() + 8L * core.wires()
            : weight * core.channels() / 32 + 4L * core.wires() * core.wires() / weight;
    return simulation.simulator().clockBudget() / (1 + work / WORK_AT_FULL_SPEED);
  }

  private static long some(long affordable) {
    return Math.max(LEAST_CLOCKS, Math.min(MOST_RANDOM_CLOCKS, affordable));
  }

  /** The stress patterns, the channels one by one, random clocks, and then any hits. */
  private void play(Simulation simulation, long budget, Optional<Playback> hits, Tap tap) {
    // Unless the output keeps up, each few registers are followed by a drain.
    long slowdown =
        core.output().beats() == 1 && !core.options().twoClocks()
            ? 1
            : core.output().beats()
                + vectors.harness.quietClocks() / Math.max(1, core.options().fifoDepth());
    long registers = Math.max(LEAST_CLOCKS, budget / slowdown);
    // A recording's own hits take the place of most.
    int[] alone =
        alone(
            simulation.allCodewords()
                ? Long.MAX_VALUE
                : Math.max(registers / 2, 3 * registers - hits.map(Playback::rows).orElse(0L)),
            simulation.seed());
    scoreboard.covered(
        new Verdict.Coverage(
            alone.length,
            core.channels(),
            0,
            Stream.of(
                    alone.length < core.channels()
                        ? "note: --all-codewords checks every channel"
                        : "",
                    checksDecoder(core, simulation) || !core.hasDecoder()
                        ? ""
                        : "note: at this size, only cosim without a recording checks the decoder in gates")
                .filter(note -> !note.isEmpty())
                .toList(),
            List.of()));
    RandomHits random = new RandomHits(core, simulation.seed());
    reset(2, Tap.NONE);
    stress(random, some(registers / 200), Math.min(budget / 10, 3L * core.options().fifoDepth()));
    pace(PACES.get(0), false);
    reset(1, hits.isPresent() ? Tap.NONE : tap);
    long number = 0;
    for (int channel : alone) {
      clock(ArrayVectors.Inputs.of(core.model(), number++, new int[] {channel}));
      simulation.progress().update("checking channels", number, alone.length);
    }
    for (long n = simulation.frames().orElse(Math.min(MOST_RANDOM_CLOCKS, registers / 4));
        n > 0;
        n--) {
      clock(random.next(number++));
    }
    if (hits.isPresent()) {
      drain();
      reset(1, tap);
      long done = 0;
      Playback playback = hits.get();
      for (Optional<Playback.Tick> next = playback.next();
          next.isPresent();
          next = playback.next()) {
        Playback.Tick tick = next.get();
        clock(new ArrayVectors.Inputs(tick.clock(), playback.high(tick), new int[0], tick.wires()));
        done += tick.hits().length;
        simulation.progress().update("simulating", done, playback.rows());
      }
    }
  }

  /** Each pace without loss, then with a sink that cannot keep up, ended by a reset in mid-flow. */
  private void stress(RandomHits random, long clocks, long toFill) {
    for (Driver.TimeSteps pace : PACES) {
      for (boolean slow : List.of(false, true)) {
        pace(
            slow
                ? new Driver.TimeSteps(
                    pace.idle(), Math.max(128, pace.stall()), pace.waitsForValid(), pace.ratio())
                : pace,
            slow);
        for (long n = slow ? clocks + toFill : clocks; n > 0; n--) {
          clock(random.next());
        }
        if (slow && pace.idle() > 0) {
          reset(
              core.options().asyncReset() && !core.options().twoClocks() ? random.below(2) : 1,
              Tap.NONE);
        }
      }
    }
  }

  /** All channels, or so many at random, with the first and the last. */
  private int[] alone(long most, long seed) {
    return most >= core.channels()
        ? IntStream.range(0, core.channels()).toArray()
        : IntStream.concat(
                IntStream.of(0, core.channels() - 1),
                IntStream.of(new SplitMix64(seed).distinct((int) most, core.channels())))
            .distinct()
            .toArray();
  }

  private void clock(ArrayVectors.Inputs inputs) {
    Optional<Register> register = sender.take(inputs.clock(), inputs.wires());
    if (register.isPresent()) {
      if (room == 0) {
        drain();
      }
      scoreboard.expect(new StreamScoreboard.Due(register.get(), overload));
      room -= overload || keepsUp ? 0 : 1;
    }
    driver.instant(vectors.lane(inputs));
  }

  private void pace(Driver.TimeSteps pace, boolean mayLose) {
    drain();
    driver.pace(pace, false);
    overload = mayLose;
    keepsUp =
        pace.stall() == 0
            && !pace.waitsForValid()
            && core.output().beats() == 1
            && !core.options().twoClocks();
  }

  private void drain() {
    driver.drain();
    room = Math.max(1, core.options().fifoDepth());
  }

  /** Two clocks finish their handshake in the drain. */
  private void reset(int clocks, Tap tap) {
    driver.reset(clocks, tap);
    sender = new Sender(core.model());
    drain();
  }
}
