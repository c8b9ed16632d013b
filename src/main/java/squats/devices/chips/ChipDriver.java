package squats.devices.chips;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.stream.Stream;
import squats.devices.serial.core.Core;
import squats.devices.serial.cosim.SamplePorts;
import squats.hardware.cosim.Driver;
import squats.hardware.cosim.Fields;
import squats.hardware.cosim.Tap;
import squats.model.design.Topology;
import squats.model.encode.Encoder;
import squats.model.encode.Model;
import squats.model.encode.Register;
import squats.model.encode.SensorInput;
import squats.model.encode.SensorSet;
import squats.model.link.Outages;
import squats.util.SplitMix64;

/**
 * Plays codes into a network of chips and into its model. It is also the timing system, and brings
 * about the injection.
 */
final class ChipDriver {
  private static final int ALL_MISS = 0xff;

  private final Model model;
  private final Core core;
  private final ChipsHardware network;
  private final Driver driver;
  private final ChipScoreboard scoreboard;
  private final SamplePorts lanes;
  private final int laneBytes;
  private final List<Fields.Writer> writers;
  private final int timingBytes;
  private final SplitMix64 random;
  private final SensorInput[] encoders;

  /** Each sensor's registers that are not yet expected at the sink. */
  private final List<Deque<Register>> made;

  private FaultInjection injection;
  private Optional<FaultInjection.Moment> reset = Optional.empty();
  private Optional<FaultInjection.Moment> miss = Optional.empty();
  private Optional<FaultInjection.WrongNumber> wrong = Optional.empty();
  private byte[] faults = new byte[0];

  private long frame;
  private long dueFrame;
  private boolean ended;
  private int index;
  private int part;
  private int turn;
  private long instants;

  /** An instant starts with each sensor's lane. */
  ChipDriver(
      ChipsHardware network,
      Driver driver,
      Fields instant,
      Fields lane,
      ChipScoreboard scoreboard,
      long seed) {
    this.network = network;
    this.driver = driver;
    this.scoreboard = scoreboard;
    model = network.model();
    core = network.core();
    lanes = new SamplePorts(core, lane);
    laneBytes = lane.bytes();
    Fields timingSystem = new Fields(instant.ports().subList(1, instant.ports().size()));
    timingBytes = timingSystem.bytes();
    writers = timingSystem.ports().stream().map(port -> timingSystem.writer(port.name())).toList();
    random = new SplitMix64(seed);
    encoders = new SensorInput[core.sensors()];
    made = Stream.<Deque<Register>>generate(ArrayDeque::new).limit(encoders.length).toList();
    injection =
        new FaultInjection(
            core,
            network.timing(),
            network.chips(),
            Outages.none(model.design()),
            OptionalLong.empty());
  }

  /** The next sensor's code; sensors take turns. */
  void code(int code) {
    startSample();
    lanes.code(code, driver.chunk(), driver.at());
    sent(code);
  }

  /** The same for any word on the port. */
  void word(BigInteger word) {
    startSample();
    sent(lanes.word(word, driver.chunk(), driver.at()));
  }

  private void startSample() {
    if (turn == 0 && index == 0) {
      startFrame();
    }
  }

  private void sent(int code) {
    int at = driver.at();
    if (core.stages().changeCodes() && now(miss) == turn + 1) {
      // The pulse stages never see it, and so the frame before may keep another peak.
      Arrays.fill(driver.chunk(), at, at + laneBytes, (byte) 0);
    } else if (lanes.controlled()) {
      int[] controls =
          injection.seed().isPresent() ? lanes.gentle(random) : lanes.controls(values -> 0);
      lanes.controls(code, controls, true, encoders[turn], driver.chunk(), at);
    } else {
      encoders[turn].code(code);
    }
    driver.advance(laneBytes);
    turn = (turn + 1) % encoders.length;
    if (turn == 0) {
      expectAll();
      endInstant(now(miss));
    }
  }

  /** The samples of each sensor since the run began. */
  long samples() {
    return instants;
  }

  /** Resets all nodes, and starts a run with this frame. */
  void begin(long firstFrame, Outages outages, OptionalLong seed, Tap tap) {
    driver.reset(3, tap);
    injection = new FaultInjection(core, network.timing(), network.chips(), outages, seed);
    Arrays.setAll(encoders, this::freshSensor);
    reset = Optional.empty();
    miss = Optional.empty();
    frame = firstFrame;
    dueFrame = firstFrame;
    ended = false;
    index = 0;
    instants = 0;
  }

  /** Fills the last frame, and lets time go on until it has met its last deadline. */
  void end() {
    finishFrame();
    // The next frame starts, to push the last window out. It stays short, and is never sent.
    startFrame();
    ended = true;
    miss = Optional.empty();
    for (int left = instants > 0 ? core.stages().window() * encoders.length : 0; left > 0; left--) {
      int code = encoders[turn].resting();
      lanes.code(code, driver.chunk(), driver.at());
      sent(code);
    }
    long more = network.timing().waitFrames(network.timing().lastNode()) * core.frame().samples();
    for (long n = 0; n <= more; n++) {
      if (index == 0 && n > 0) {
        startFrame();
      }

      driver.advance(laneBytes * encoders.length);
      endInstant(ALL_MISS);
    }
    driver.drain();
  }

  private SensorInput freshSensor(int sensor) {
    return SensorInput.of(model.design(), new Encoder(model, sensor, made.get(sensor)::add));
  }

  private void startFrame() {
    // A reset or a short frame clears a sensor's pulse stages.
    Stream.concat(reset.stream(), miss.stream())
        .map(FaultInjection.Moment::node)
        .distinct()
        .filter(node -> core.stages().changeCodes() && !ended && node < encoders.length)
        .forEach(
            sensor -> {
              encoders[sensor].finish();
              encoders[sensor] = freshSensor(sensor);
            });
    expectAll();
    reset = injection.reset(frame);
    miss = injection.miss(frame);
    wrong = injection.wrongNumber(frame);
    byte[] next = new byte[core.topology().links().size()];
    for (int link = 0; link < next.length; link++) {
      next[link] =
          (byte) List.of(FaultInjection.Fault.values()).indexOf(injection.fault(link, frame));
    }
    if (!Arrays.equals(next, faults)) {
      faults = next;
      driver.links(faults);
    }
  }

  private void expectAll() {
    while (made.stream().noneMatch(Deque::isEmpty)) {
      expect(made.stream().map(Deque::remove).toList());
    }
  }

  private void expect(List<Register> registers) {
    Topology topology = core.topology();
    BitSet broken = injection.broken(dueFrame, false);
    Set<String> unsure = injection.unsure(dueFrame);
    BitSet doubtful = (BitSet) broken.clone();
    unsure.forEach(
        node ->
            (node.equals(Topology.SINK) ? topology.into(node) : topology.outOf(node))
                .forEach(doubtful::set));
    String last = network.timing().lastNode();
    scoreboard.expect(
        new ChipScoreboard.Due(
            dueFrame,
            part,
            registers,
            SensorSet.of(topology.reachable(doubtful)),
            SensorSet.of(topology.reachable(injection.broken(dueFrame, true))),
            !unsure.contains(last) && topology.outOf(last).stream().noneMatch(broken::get)));
    part = registers.get(0).last() ? 0 : part + 1;
    dueFrame += part == 0 ? 1 : 0;
  }

  /** One more than the node that the moment names, if it is now, and else 0. */
  private int now(Optional<FaultInjection.Moment> moment) {
    return moment.filter(its -> its.index() == index).map(its -> its.node() + 1).orElse(0);
  }

  private void endInstant(int missing) {
    long[] values = {
      index == 0 ? 1 : 0,
      frame,
      now(reset),
      missing,
      wrong.map(its -> its.node() + 1).orElse(0),
      wrong.map(FaultInjection.WrongNumber::error).orElse(0L)
    };
    for (int n = 0; n < values.length; n++) {
      writers.get(n).put(driver.chunk(), driver.at(), values[n]);
    }
    driver.advance(timingBytes);
    instants++;
    index = (index + 1) % core.frame().samples();
    frame += index == 0 ? 1 : 0;
  }

  /** Fills the frame under way with a signal at rest. */
  void finishFrame() {
    while (turn != 0 || index != 0) {
      code(encoders[turn].resting());
    }
  }
}
