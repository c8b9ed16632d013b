package squats.devices.network;

import java.util.Map;
import java.util.function.Supplier;
import squats.hardware.cost.Counts;
import squats.hardware.cost.Section;
import squats.hardware.prove.Proof;
import squats.hardware.rtl.Unit;
import squats.model.design.Design;
import squats.model.design.Key;
import squats.model.design.Topology;
import squats.model.encode.Model;
import squats.model.stage.Feature;

/** A network without a FIFO. Its relays wait for each other, and so its sources must be able to. */
public final class StallingNetwork extends WiredNetwork {
  public StallingNetwork(Design design, Supplier<Model> words) {
    super(design, words);
    if (design.settings().has(Key.SKEW)) {
      throw design
          .settings()
          .refuse(
              Key.SKEW,
              "is read only with rtl.fifo_depth; without a FIFO, sensors wait for each other");
    }
  }

  @Override
  protected Unit source() {
    Unit sensor = core.unit(scope(), sensorModule());
    boolean forks =
        core.topology().nodes().stream().anyMatch(node -> core.topology().outOf(node).size() > 1);
    return network(
        sensor.parts().add("rtl/counter").addIf(forks, "rtl/fork").add("rtl/relay"),
        "rtl/network",
        sensor.summary());
  }

  @Override
  protected String stalls() {
    return "the sources must be able to wait, even while the sink is ready; for converters that cannot, set rtl.fifo_depth";
  }

  @Override
  Proof relayProof(int inputs, boolean sink, String size) {
    return Proof.of(scope(), "relay", Proof.SHALLOW, (sink ? "the sink's relay" : "a relay") + size)
        .size(Map.of("INPUTS", inputs, "SINK", sink ? 1 : 0));
  }

  @Override
  protected void countRelays(Counts counts, int liveBits) {
    int bits = liveBits + core.output().presenceBits();
    Counts bill = counts.in(Section.RELAYS);
    Topology topology = core.topology();
    int numberBits = numberBits();
    bill.logic(Feature.LINK, topology.links().size());
    bill.logic(Feature.RELAYED_BIT, (double) topology.links().size() * bits);
    for (String node : topology.nodes()) {
      int out = topology.outOf(node).size();
      boolean relay = !topology.into(node).isEmpty();
      int spare = relay && spareRegister() ? bits + 3 : 0;
      bill.arithmetic(numberBits * (out > 1 ? 2 : 1) + (relay && out > 0 ? 4 * numberBits : 0));
      bill.logic(Feature.CLEARED_BIT, spare);
      bill.state(
          numberBits
              + (out > 1 ? out : 0)
              + spare
              + (relay ? bits + 3 + (out > 0 ? 2 + numberBits : core.framer().groupBits()) : 0));
    }
  }
}
