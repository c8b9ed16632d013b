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
import squats.hardware.prove.Proof;
import squats.hardware.rtl.Parts;
import squats.hardware.rtl.Rtl;
import squats.hardware.rtl.Unit;
import squats.model.design.Design;
import squats.model.design.Key;
import squats.model.design.Topology;
import squats.model.encode.Model;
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

  @Override
  protected boolean neverWaits() {
    return true;
  }

  /** The timer, each sensor's gate and hold, and relays with the delays that level their paths. */
  @Override
  protected void countRelays(Counts bill, int bits) {
    Topology topology = core.topology();
    int index = Bits.width(core.frame().samples() - 1);
    int offset = offsetBits();
    int stale = Bits.width(core.stages().window());
    long beside = 2L * gated().latency();
    int grouped = core.frame().groups() > 1 ? index : 0;
    bill.of("timer")
        .fixed("control", 10)
        .logic("index", 2 * index)
        .logic("offset", 2 * offset)
        .logic("group", 2 * grouped)
        .state(index + grouped + offset + 5 + beside + 2L * topology.depth());
    for (int sensor = 0; sensor < core.sensors(); sensor++) {
      bill.of("gate")
          .fixed("control", 20)
          .logic("index", 1.5 * index)
          .logic("offset", 7 * offset)
          .logic("sync", core.options().frameSync() ? 4 * offset : 0)
          .logic("stale", 3 * stale)
          .state(index + offset + stale + 5L);
      bill.of("framer").logic("gated", gated().input().sampleBits() / 2.0);
      bill.of("hold").fixed("control", 4).state(bits + 2 + beside);
    }
    for (String node : topology.nodes()) {
      int word =
          bits
              + (core.frame().spills() ? 0 : 1)
              + (core.options().presencePort() ? topology.upstream(node).cardinality() : 0);
      int inputs = topology.into(node).size();
      int delays =
          topology.outOf(node).stream()
              .mapToInt(link -> topology.slack(topology.links().get(link)))
              .max()
              .orElse(0);
      bill.running()
          .logic("delayed", delays > 0 && inputs == 0 ? word / 4.0 : 0)
          .state((long) delays * word);
      if (inputs > 0) {
        countMerging(bill.of("merger").state(word), inputs, word);
      }
    }
  }
}
