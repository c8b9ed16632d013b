package squats.job;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import squats.hardware.cost.Estimate;
import squats.hardware.cost.Measured;
import squats.hardware.cost.NodeEstimate;
import squats.hardware.cost.Resources;
import squats.hardware.cost.Target;
import squats.hardware.rtl.Chip;
import squats.model.design.ChipTiming;
import squats.util.Json;
import squats.util.Names;
import squats.util.Table;

/** The cost of nodes of a network of chips, and what their links must do. */
record NodeSheet(Target target, List<NodeEstimate> nodes, List<Measured> measured)
    implements Outcome {
  /** All nodes, with no measurement. */
  static NodeSheet of(Estimate estimate) {
    return new NodeSheet(estimate.target(), estimate.nodes(), List.of());
  }

  @Override
  public String text() {
    Table table =
        new Table()
            .row(
                "node on " + Names.of(target),
                target == Target.ASIC ? "area, um2" : "LUTs",
                "flip-flops",
                "block RAMs",
                "latency",
                "if a packet is missing",
                measured.isEmpty() ? "" : "MHz");
    for (int n = 0; n < nodes.size(); n++) {
      Chip chip = nodes.get(n).chip();
      table.row(
          row(
              chip.node() + ", estimated",
              nodes.get(n).resources(),
              Names.format("%,d", timing().latency(chip.node())),
              chip.relay() ? Names.format("%,d", timing().latencyAtDeadline(chip.node())) : "",
              ""));
      if (!measured.isEmpty()) {
        table.row(
            row(
                chip.node() + ", measured",
                measured.get(n).resources(),
                "",
                "",
                measured.get(n).megahertz().map(f -> Names.format("%.0f", f)).orElse("")));
      }
    }
    return table
        + "\n\n"
        + Names.format(
            "A latency is the most clocks from a frame's last sample to that node's last byte, at %,d clock(s) a sample.%nEach link carries packets of %,d byte(s), and needs %.3g bits in the time of one sample. With its margin, that is a byte in %,d clock(s) or fewer; the design takes %,d.",
            timing().links().sampleClocks(),
            timing().packetBytes(),
            timing().bitsPerSample(),
            timing().slowestByte(),
            timing().links().byteClocks());
  }

  @Override
  public Json json() {
    List<Json> rows = new ArrayList<>();
    for (int n = 0; n < nodes.size(); n++) {
      Chip chip = nodes.get(n).chip();
      Json row =
          new Json()
              .put("node", chip.node())
              .put("module", chip.name())
              .put("estimate", json(nodes.get(n).resources()))
              .put("latency_clocks", timing().latency(chip.node()))
              .put("latency_clocks_at_deadline", timing().latencyAtDeadline(chip.node()));
      rows.add(
          measured.isEmpty()
              ? row
              : row.put(
                  "measured",
                  json(measured.get(n).resources()).put("clock_mhz", measured.get(n).megahertz())));
    }
    return new Json()
        .put("target", Names.of(target))
        .put("nodes", rows)
        .put(
            "link",
            new Json()
                .put("packet_bytes", timing().packetBytes())
                .put("bits_per_sample", timing().bitsPerSample())
                .put("most_byte_clocks", timing().slowestByte()));
  }

  private ChipTiming timing() {
    return nodes.get(0).chip().core().timing();
  }

  private static List<String> row(String label, Resources resources, String... more) {
    return Stream.concat(
            Stream.of(
                label,
                Names.format("%,.0f", resources.logic()),
                Names.format("%,d", resources.flipFlops()),
                Names.format("%,d", resources.blockRams())),
            Stream.of(more))
        .toList();
  }

  private Json json(Resources resources) {
    return new Json()
        .put(target == Target.ASIC ? "area_um2" : "luts", Math.round(resources.logic()))
        .put("flip_flops", resources.flipFlops())
        .put("block_rams", resources.blockRams());
  }
}
