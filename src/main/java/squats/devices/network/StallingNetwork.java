package squats.devices.network;

import java.util.Map;
import java.util.function.Supplier;
import squats.hardware.cost.Counts;
import squats.hardware.prove.Proof;
import squats.hardware.rtl.Unit;
import squats.model.design.Design;
import squats.model.design.Key;
import squats.model.design.Topology;
import squats.model.encode.Model;
import squats.model.stage.Bill;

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
  protected void countRelays(Counts bill, int liveBits) {
    int bits = liveBits + core.output().presenceBits();
    Topology topology = core.topology();
    int number = numberBits();
    for (String node : topology.nodes()) {
      int inputs = topology.into(node).size();
      int out = topology.outOf(node).size();
      if (inputs == 0) {
        bill.of("counter").logic("number", number).state(number);
      } else {
        int spare = spareRegister() ? bits + 3 : 0;
        Bill relay =
            bill.of("relay")
                .logic("number", number)
                .logic("link", 2.0 * inputs * number)
                .logic("seeking", out > 0 ? (inputs + 2.0) * number : 0)
                .logic("spare", spare)
                .state(
                    number
                        + spare
                        + bits
                        + 3L
                        + (out > 0 ? 2 + number : core.framer().groupBits()));
        countMerging(relay, inputs, bits);
      }
      if (out > 1) {
        bill.of("relay").logic("fork", (out + 1.0) * number).state(out);
      }
    }
  }
}
