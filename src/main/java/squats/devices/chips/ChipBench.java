package squats.devices.chips;

import java.util.List;
import java.util.OptionalLong;
import squats.devices.base.Simulation;
import squats.devices.serial.core.Core;
import squats.devices.serial.cosim.Frames;
import squats.devices.serial.cosim.PulseTrains;
import squats.devices.serial.cosim.Script;
import squats.hardware.cosim.Bench;
import squats.hardware.cosim.Fields;
import squats.hardware.cosim.Harness;
import squats.hardware.cosim.Tap;
import squats.hardware.cosim.Verdict;
import squats.hardware.rtl.Port;
import squats.hardware.rtl.Unit;
import squats.model.link.Outages;
import squats.util.SplitMix64;

/**
 * Simulates a network of chips, each node on a clock of its own. Made-up frames come first, while
 * links lose, flip and babble bytes and single nodes are reset. A run with no more than the wanted
 * outages follows.
 */
record ChipBench(ChipsHardware network, Simulation simulation, Script script) {
  private static final int BITS_AT_FULL_SPEED = 100;

  /** The first run starts this many frames before the numbers wrap. */
  private static final int BEFORE_THE_WRAP = 12;

  /** The harness's template says what the fields of an instant mean. */
  Bench bench(int quietClocks, Tap tap) {
    Core core = network.core();
    Unit all = network.rtl().whole();
    Fields sensor =
        new Fields(core.inputs().stream().filter(port -> port.input() && port.bits() > 0).toList());
    List<Port> ports =
        List.of(
            Port.in("sensors", 8 * sensor.bytes() * core.sensors(), ""),
            Port.in("sync", ""),
            Port.in("number", network.layout().numberBits(), ""),
            Port.in("resetting", 16, ""),
            Port.in("missing", 8, ""),
            Port.in("misled", 16, ""),
            Port.in("error", network.layout().numberBits(), ""),
            Port.out("tx_data", 8, ""));
    Harness harness =
        new Harness(
                new Unit(all.name(), "", ports, all.parts().with("sensor", sensor), all.images()),
                quietClocks)
            .links(8 * core.topology().links().size(), 0)
            .joining(network.chips().stream().map(Chip::name).toList(), "chips/harness.v");
    ChipScoreboard scoreboard = new ChipScoreboard(harness, network.model());
    return new Bench(
        harness,
        scoreboard,
        driver -> {
          script.start(driver, scoreboard);
          scoreboard.covered(
              play(
                  new ChipDriver(
                      network, driver, harness.lane(), sensor, scoreboard, simulation.seed()),
                  tap));
        });
  }

  private Verdict.Coverage play(ChipDriver driver, Tap tap) {
    Core core = network.core();
    long seed = simulation.seed();
    long budget =
        simulation.simulator().clockBudget()
            / network.timing().links().sampleClocks()
            / (2 + (long) core.bits() / BITS_AT_FULL_SPEED + core.sensors() / 4);
    Frames made = new Frames(driver::code, core.design(), new SplitMix64(seed), budget);
    Outages none = Outages.none(core.design());
    driver.begin(
        network.layout().numbers() - BEFORE_THE_WRAP, none, OptionalLong.of(seed), Tap.NONE);
    made.corners(() -> {});
    if (core.stages().changeCodes()) {
      new PulseTrains(driver::code, core.design(), new SplitMix64(seed)).play(budget / 4);
      driver.finishFrame();
    }
    made.random(
        simulation.frames().orElse(Math.max(BEFORE_THE_WRAP, made.defaultFrames())), () -> {});
    driver.end();
    if (simulation.recording().isPresent()) {
      driver.begin(0, none, OptionalLong.empty(), Tap.NONE);
      script.codewords(made);
      driver.end();
    }
    driver.begin(0, script.outages(), OptionalLong.empty(), tap);
    if (simulation.recording().isPresent()) {
      script.recording(driver::code, driver::word);
    } else {
      script.codewords(made);
    }
    long samples = driver.samples();
    driver.end();
    return script.coverage(
        made,
        samples,
        true,
        "each node had a clock of its own; links delayed, lost, flipped and babbled bytes, and single nodes were reset or given wrong frame numbers");
  }
}
