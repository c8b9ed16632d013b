package squats.devices.chips;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import squats.devices.serial.core.Estimate;
import squats.hardware.cost.CostSheet;
import squats.hardware.cost.CostTable;
import squats.hardware.cost.MeasuredCost;
import squats.hardware.cost.Target;
import squats.util.Json;
import squats.util.Names;
import squats.util.Outcome;

/** The cost of nodes of a network of chips, and what their links must do. */
record NodeSheet(ChipsHardware network, Estimate estimate) implements CostSheet {
  @Override
  public List<Subject> subjects() {
    return network.rtl().tops().stream().map(top -> new Subject(top, true)).toList();
  }

  @Override
  public Outcome outcome(Optional<MeasuredCost> measured) {
    ChipTiming timing = network.timing();
    CostTable table =
        new CostTable("node", estimate.target(), measured, "latency", "if a packet is missing");
    List<Json> nodes = new ArrayList<>();
    for (Chip chip : network.chips()) {
      long latency = timing.latency(chip.node());
      long atDeadline = timing.latencyAtDeadline(chip.node());
      Json estimated =
          table.estimated(
              chip.node() + ", estimated",
              estimate.chips().get(nodes.size()),
              Names.format("%,d", latency),
              chip.relay() ? Names.format("%,d", atDeadline) : "");
      if (estimate.target() == Target.ASIC) {
        // Programs read a node's area as a whole number.
        estimated.put("area_um2", Math.round(estimate.chips().get(nodes.size()).logic()));
      }
      Json node =
          new Json()
              .put("node", chip.node())
              .put("module", chip.name())
              .put("estimate", estimated)
              .put("latency_clocks", latency)
              .put("latency_clocks_at_deadline", atDeadline);
      measured.ifPresent(
          cost ->
              node.put(
                  "measured",
                  table.measured(chip.node() + ", measured", cost.modules().get(nodes.size()))));
      nodes.add(node);
    }
    String links =
        Names.format(
            "A latency is the most clocks from a frame's last sample to that node's last byte, at %,d clock(s) a sample.%nEach link carries packets of %,d byte(s), and needs %.3g bits in the time of one sample. With its margin, that is a byte in %,d clock(s) or fewer; the design takes %,d.",
            timing.links().sampleClocks(),
            timing.packetBytes(),
            timing.bitsPerSample(),
            timing.slowestByte(),
            timing.links().byteClocks());
    Json link =
        new Json()
            .put("packet_bytes", timing.packetBytes())
            .put("bits_per_sample", timing.bitsPerSample())
            .put("most_byte_clocks", timing.slowestByte());
    return new Outcome(
        true,
        table + "\n\n" + links,
        new Json()
            .put("target", Names.of(estimate.target()))
            .put("nodes", nodes)
            .put("link", link));
  }
}
