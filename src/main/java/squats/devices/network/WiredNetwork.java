package squats.devices.network;

import java.util.BitSet;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import squats.devices.serial.SerialHardware;
import squats.devices.serial.cosim.SampleDriver;
import squats.devices.serial.cosim.Stimulus;
import squats.hardware.cosim.Harness;
import squats.hardware.prove.Proof;
import squats.hardware.rtl.Parts;
import squats.hardware.rtl.Port;
import squats.hardware.rtl.Unit;
import squats.model.design.Design;
import squats.model.design.Topology;
import squats.model.encode.Model;
import squats.model.stage.Bill;
import squats.util.Names;
import squats.util.SplitMix64;

/**
 * What both networks on one chip share: a slice of each input for each sensor, and links that fail.
 */
public abstract class WiredNetwork extends SerialHardware {
  WiredNetwork(Design design, Supplier<Model> words) {
    super(design, words);
  }

  @Override
  public String sensorModule() {
    return core.module("sensor");
  }

  @Override
  protected List<Port> inputs() {
    Port down =
        Port.in("link_down", core.topology().links().size(), "high for each link that has failed");
    return Stream.concat(
            core.inputs().stream().map(port -> port.times(core.sensors())), Stream.of(down))
        .toList();
  }

  /** Ends the parts with the network's own module, which sees its nodes as {@code $wiring}. */
  Unit network(Parts parts, String template, String summary) {
    List<Port> ports =
        Port.clocked(core.options(), inputs(), core.registers(), core.output().presencePort());
    return parts
        .with("wiring", new Wiring(core.topology(), ports, sourceModule()))
        .unit(sourceModule(), template, summary, ports);
  }

  /** Counts the sum of the registers on those of a relay's links that are up. */
  final void countMerging(Bill bill, int inputs, int bits) {
    bill.logic("input", 2 * inputs).gates(core.sum().counted() ? "xor" : "or", bits, 2 * inputs);
    bill.logic("count", 3.0 * (inputs - 1) * core.sum().parts() * core.sum().countBits());
  }

  /** The bits of the register numbers on a stalling network's link. */
  public int numberBits() {
    return 16;
  }

  /** A link whose number leads a relay's by more than this, modulo its width, is behind. */
  public long furthestLead() {
    return (1L << (numberBits() - 1)) - 1;
  }

  /** Whether such a relay needs a second register, because one may come in every clock. */
  public boolean spareRegister() {
    return core.frame().shortestGroup() == 1;
  }

  @Override
  public int networkLatency() {
    return core.topology().depth();
  }

  @Override
  protected List<Proof> relayProofs() {
    return core.topology().relays().stream()
        .map(
            relay -> {
              int inputs = core.topology().into(relay).size();
              String size =
                  " of "
                      + Names.count(inputs, "input")
                      + (core.sum().counted() ? "" : ", at 2 data bits");
              return relayProof(inputs, relay.equals(Topology.SINK), size);
            })
        .toList();
  }

  abstract Proof relayProof(int inputs, boolean sink, String size);

  @Override
  public Harness harness() {
    int links = core.topology().links().size();
    return super.harness().links(links, 0).tie("link_down", "links[0+:" + links + "]");
  }

  /**
   * First fails random links, at times all, between frames. Then keeps one path for each sensor and
   * flaps all other links at any moment, which must change nothing.
   */
  @Override
  protected void stress(Stimulus stimulus) {
    SampleDriver driver = stimulus.driver();
    SplitMix64 random = stimulus.random();
    Topology topology = core.topology();
    int links = topology.links().size();
    long rounds = stimulus.rounds(20, 3, 60);
    for (int n = 0; n < rounds; n++) {
      BitSet down = new BitSet();
      IntStream.of(random.distinct(n % 10 == 1 ? links : random.below(links + 1), links))
          .forEach(down::set);
      driver.linksDown(down);
      stimulus.randomFrames(1 + random.below(2));
    }
    for (int n = 0; n < rounds; n++) {
      driver.linksDown(new BitSet());
      BitSet kept = new BitSet();
      topology.nodes().stream()
          .map(topology::outOf)
          .filter(out -> !out.isEmpty())
          .forEach(out -> kept.set(out.get(random.below(out.size()))));
      stimulus.changePace();
      for (int flap = 0; flap < 12; flap++) {
        BitSet down = new BitSet();
        IntStream.of(random.distinct(random.below(links + 1), links))
            .filter(link -> !kept.get(link))
            .forEach(down::set);
        driver.flapLinks(down);
        // Ending just after a frame's end leaves its register on the way.
        stimulus.sparse(
            flap % 3 == 0
                ? core.frame().samples() - driver.samples() % core.frame().samples()
                : 1 + random.below(4));
      }
      driver.finishFrame();
    }
    driver.linksDown(new BitSet());
  }
}
