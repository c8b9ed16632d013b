package squats.hardware.cosim;

import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.LongConsumer;
import java.util.stream.Stream;
import squats.hardware.rtl.Chip;
import squats.hardware.rtl.Core;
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
 * about the mishaps.
 */
public final class ChipDriver {
  /** After the sensors' lanes: the sync, two bytes each of number and node in reset, and a miss. */
  static final int CONTROL_BYTES = 6;

  private static final int ALL_MISS = 0xff;

  private final Model model;
  private final Core core;
  private final List<Chip> chips;
  private final Pipes pipes;
  private final ChipScoreboard scoreboard;
  private final Lanes lanes;
  private final int laneBytes;
  private final ByteBuffer chunk;
  private final SplitMix64 random;
  private final SensorInput[] encoders;

  /** Each sensor's registers that are not yet expected at the sink. */
  private final List<Deque<Register>> made;

  private Mishaps mishaps;
  private Optional<Mishaps.Moment> reset = Optional.empty();
  private Optional<Mishaps.Moment> miss = Optional.empty();
  private byte[] faults = new byte[0];
  private LongConsumer listener = sent -> {};
  private long frame;
  private long dueFrame;
  private boolean ended;
  private int index;
  private int part;
  private int turn;
  private long instants;

  ChipDriver(Model model, Pipes pipes, ChipScoreboard scoreboard, long seed) {
    this.model = model;
    this.pipes = pipes;
    this.scoreboard = scoreboard;
    core = new Core(model.design());
    chips = Chip.all(core);
    lanes = new Lanes(model.design());
    laneBytes = Lanes.bytes(core);
    chunk = ByteBuffer.allocate(Harness.ofChips(core).chunkBytes()).order(ByteOrder.LITTLE_ENDIAN);
    random = new SplitMix64(seed);
    encoders = new SensorInput[core.sensors()];
    made = Stream.<Deque<Register>>generate(ArrayDeque::new).limit(encoders.length).toList();
    mishaps = new Mishaps(core, chips, Outages.none(model.design()), OptionalLong.empty());
  }

  /** The next sensor's code; sensors take turns. */
  public void code(int code) {
    startSample();
    lanes.code(code, chunk.array(), chunk.position());
    sent(code);
  }

  /** The same for any word on the port. */
  public void word(BigInteger word) {
    startSample();
    sent(lanes.word(word, chunk.array(), chunk.position()));
  }

  private void startSample() {
    if (turn == 0 && index == 0) {
      startFrame();
    }
  }

  private void sent(int code) {
    int at = chunk.position();
    if (core.pulses().any() && now(miss) == turn + 1) {
      // The pulse stages never see it, and so the frame before may keep another peak.
      Arrays.fill(chunk.array(), at, at + laneBytes, (byte) 0);
    } else if (Lanes.hasControls(core.options())) {
      int threshold = mishaps.seed().isPresent() ? random.below(1 + core.codes().top() / 4) : 0;
      lanes.controls(code, threshold, true, encoders[turn], chunk.array(), at);
    } else {
      encoders[turn].code(code);
    }
    chunk.position(at + laneBytes);
    turn = (turn + 1) % encoders.length;
    if (turn == 0) {
      expectAll();
      endInstant(now(miss));
    }
  }

  /** The samples of each sensor since the run began. */
  public long samples() {
    return instants;
  }

  public void onProgress(LongConsumer newListener) {
    listener = newListener;
  }

  /** Resets all nodes, and starts a run with this frame. */
  void begin(long firstFrame, Outages outages, OptionalLong seed, ChipCosim.Tap tap) {
    scoreboard.expected.add(new ChipScoreboard.Mark(tap));
    pipes.send('R', 3, faults, 0);
    mishaps = new Mishaps(core, chips, outages, seed);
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
    for (int left = instants > 0 ? core.pulses().window() * encoders.length : 0; left > 0; left--) {
      int code = encoders[turn].resting();
      lanes.code(code, chunk.array(), chunk.position());
      sent(code);
    }
    long more = core.timing().waitFrames(core.timing().lastNode()) * core.frame().samples();
    for (long n = 0; n <= more; n++) {
      if (index == 0 && n > 0) {
        startFrame();
      }

      chunk.position(chunk.position() + laneBytes * encoders.length);
      endInstant(ALL_MISS);
    }
    flush();
    scoreboard.expected.add(new ChipScoreboard.Mark(ChipCosim.Tap.NONE));
    pipes.send('D', 0, faults, 0);
  }

  private SensorInput freshSensor(int sensor) {
    return new SensorInput(model.design(), new Encoder(model, sensor, made.get(sensor)::add));
  }

  private void startFrame() {
    // A reset or a short frame clears a sensor's pulse stages.
    Stream.concat(reset.stream(), miss.stream())
        .map(Mishaps.Moment::node)
        .distinct()
        .filter(node -> core.pulses().any() && !ended && node < encoders.length)
        .forEach(
            sensor -> {
              encoders[sensor].finish();
              encoders[sensor] = freshSensor(sensor);
            });
    expectAll();
    reset = mishaps.reset(frame);
    miss = mishaps.miss(frame);
    byte[] next = new byte[core.topology().links().size()];
    for (int link = 0; link < next.length; link++) {
      next[link] = (byte) List.of(Mishaps.Fault.values()).indexOf(mishaps.fault(link, frame));
    }
    if (!Arrays.equals(next, faults)) {
      flush();
      faults = next;
      pipes.send('L', 0, faults, faults.length);
    }
  }

  private void expectAll() {
    while (made.stream().noneMatch(Deque::isEmpty)) {
      expect(made.stream().map(Deque::remove).toList());
    }
  }

  private void expect(List<Register> registers) {
    Topology topology = core.topology();
    BitSet broken = mishaps.broken(dueFrame, false);
    Set<String> unsure = mishaps.unsure(dueFrame);
    BitSet doubtful = (BitSet) broken.clone();
    unsure.forEach(
        node ->
            (node.equals(Topology.SINK) ? topology.into(node) : topology.outOf(node))
                .forEach(doubtful::set));
    String last = core.timing().lastNode();
    scoreboard.expected.add(
        new ChipScoreboard.Due(
            dueFrame,
            part,
            registers,
            SensorSet.of(topology.reachable(doubtful)),
            SensorSet.of(topology.reachable(mishaps.broken(dueFrame, true))),
            !unsure.contains(last) && topology.outOf(last).stream().noneMatch(broken::get)));
    part = registers.get(0).last() ? 0 : part + 1;
    dueFrame += part == 0 ? 1 : 0;
  }

  /** One more than the node that the moment names, if it is now, and else 0. */
  private int now(Optional<Mishaps.Moment> moment) {
    return moment.filter(its -> its.index() == index).map(its -> its.node() + 1).orElse(0);
  }

  private void endInstant(int missing) {
    chunk
        .put((byte) (index == 0 ? 1 : 0))
        .putShort((short) frame)
        .putShort((short) now(reset))
        .put((byte) missing);
    if (!chunk.hasRemaining()) {
      flush();
    }
    instants++;
    index = (index + 1) % core.frame().samples();
    frame += index == 0 ? 1 : 0;
  }

  private void flush() {
    if (chunk.position() > 0) {
      pipes.send(
          'S',
          chunk.position() / (laneBytes * encoders.length + CONTROL_BYTES),
          chunk.array(),
          chunk.position());
      chunk.clear();
      listener.accept(instants * encoders.length);
    }
  }

  /** Fills the frame under way with a signal at rest. */
  void finishFrame() {
    while (turn != 0 || index != 0) {
      code(encoders[turn].resting());
    }
  }
}
