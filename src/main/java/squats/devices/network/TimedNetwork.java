package squats.devices.network;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import squats.devices.serial.core.Core;
import squats.devices.serial.cosim.SampleDriver;
import squats.devices.serial.cosim.Stimulus;
import squats.hardware.cosim.Harness;
import squats.hardware.cost.Counts;
import squats.hardware.cost.Section;
import squats.hardware.prove.Proof;
import squats.hardware.rtl.Parts;
import squats.hardware.rtl.Rtl;
import squats.hardware.rtl.Unit;
import squats.model.design.Design;
import squats.model.design.Key;
import squats.model.design.Topology;
import squats.model.encode.Model;
import squats.model.stage.Feature;
import squats.util.Bits;
import squats.util.Names;
import squats.util.SplitMix64;

/** A network with a FIFO. It never stalls, and so numbers its frames by time. */
public final class TimedNetwork extends WiredNetwork {
  private static final int USUAL_SKEW = 8;

  private final int skew;

  public TimedNetwork(Design design, Supplier<Model> words) {
    super(design, words);
    int most = design.frame().mostSkew();
    skew = design.settings().count(Key.SKEW, 0, most, Math.min(most, USUAL_SKEW));
  }

  /** How many samples a sensor may fall behind before it counts as paused. */
  public int skew() {
    return skew;
  }

  /** Whether the skew is allowed only to sensors that are apart in their first frame. */
  public boolean learnsSkew() {
    return !core.design().settings().has(Key.SKEW) && skew > 0;
  }

  /** The width of a sensor's signed distance from the network's time. */
  public int offsetBits() {
    return Math.max(2, Bits.width(skew) + 1);
  }

  /** The index of the sample after which the next frame is this many samples away. */
  public int indexBefore(int distance) {
    return core.frame().samples() - 1 - distance;
  }

  /** What lies behind a sensor's gate. A gate makes up samples, which no stage may remember. */
  public Core gated() {
    return core.stages().changeCodes() ? core.plain() : core;
  }

  @Override
  public String sensorModule() {
    return core.stages().changeCodes() ? core.module("plain") : super.sensorModule();
  }

  @Override
  protected Unit source() {
    Unit sensor = gated().unit(scope(), sensorModule());
    Parts parts = core.stages().changeCodes() ? core.front(sensor.parts()) : sensor.parts();
    return network(
        parts.add("rtl/timer", "rtl/gate", "rtl/hold", "rtl/merger"),
        "rtl/timed-network",
        sensor.summary());
  }

  /** The stalling relay's ports are documented, so users may have built on it. */
  @Override
  public Rtl rtl() {
    return new Rtl(
        List.of(top()),
        List.of(
            scope()
                .unit(
                    core.module("relay"),
                    "rtl/relay",
                    "A relay that waits for its inputs, for a network of your own",
                    List.of())));
  }

  @Override
  protected String stalls() {
    return super.stalls()
        + ". Sensors may be up to "
        + Names.count(skew, "sample")
        + " apart"
        + (learnsSkew() ? ", unless they take the first frame in the same clocks" : "");
  }

  @Override
  public int networkLatency() {
    return super.networkLatency() + 1;
  }

  @Override
  Proof relayProof(int inputs, boolean sink, String size) {
    return Proof.of(scope(), "merger", Proof.SHALLOW, "a relay" + size)
        .size(Map.of("INPUTS", inputs));
  }

  /** Above the links that are down, the harness has a bit for each sensor that pauses. */
  @Override
  public Harness harness() {
    int links = core.topology().links().size();
    return super.harness()
        .links(links + core.sensors(), learnsSkew() ? 0 : skew)
        .tie("s_axis_tvalid", "in_valid & ~links[" + links + "+:" + core.sensors() + "]");
  }

  @Override
  protected boolean keepsTime() {
    return true;
  }

  @Override
  protected void stress(Stimulus stimulus) {
    super.stress(stimulus);
    // A paused sensor's stages stand still, and the model's would not.
    if (!core.stages().changeCodes()) {
      pauses(stimulus);
    }
  }

  /**
   * Sensors stop and return anywhere, while one goes on. A pause outlasts the skew and the next
   * frame's first sample; a shorter one costs that frame or not, depending on the pace.
   */
  private void pauses(Stimulus stimulus) {
    SampleDriver driver = stimulus.driver();
    SplitMix64 random = stimulus.random();
    int length = core.frame().samples();
    driver.inStep(true);
    for (long n = stimulus.rounds(80, 2, 40); n > 0; n--) {
      stimulus.changePace();
      boolean pulses = random.below(2) == 0;
      int start = random.below(3) == 0 ? 0 : random.below(length);
      long end = random.below(3) == 0 ? 2L * length : length + skew + 1L + random.below(length);
      BitSet paused = new BitSet();
      IntStream.of(random.distinct(1 + random.below(core.sensors() - 1), core.sensors()))
          .forEach(paused::set);
      for (long at = 0; at < ((end + length - 1) / length + 1) * length; at++) {
        if (at == start || at == end) {
          driver.pause(at == start ? paused : new BitSet(), skew);
        }
        driver.sync(!pulses || at % length == 0);
        stimulus.sparse(1);
      }
    }
    driver.sync(true);
    driver.inStep(false);
  }

  /** The timer, each sensor's gate and hold, and relays with the delays that level their paths. */
  @Override
  protected void countRelays(Counts counts, int bits) {
    Counts bill = counts.in(Section.RELAYS);
    Topology topology = core.topology();
    int index = Bits.width(core.frame().samples() - 1);
    int offset = offsetBits();
    int beside = 2 * core.latency();
    bill.arithmetic((core.frame().groups() > 1 ? 2 : 1) * index + offset + 6);
    bill.state(
        (core.frame().groups() > 1 ? 2 : 1) * index + offset + 5 + beside + 2L * topology.depth());
    for (String node : topology.nodes()) {
      int word =
          bits + 1 + (core.options().presencePort() ? topology.upstream(node).cardinality() : 0);
      int inputs = topology.into(node).size();
      int delays =
          topology.outOf(node).stream()
              .mapToInt(link -> topology.slack(topology.links().get(link)))
              .max()
              .orElse(0);
      bill.state((1L + delays) * word);
      bill.logic(Feature.CLEARED_BIT, word * (inputs == 1 ? 0 : Math.ceil((2 * inputs - 1) / 3.0)));
      if (inputs == 0) {
        // The gate's counter takes the place of the one that a core has for frame_sync.
        int own = core.options().frameSync() ? 0 : index;
        bill.arithmetic(own + 7 * offset + 24 + core.input().sampleBits());
        bill.state(own + offset + 6L + beside);
      }
    }
  }
}
