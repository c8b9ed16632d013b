package squats.job;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import squats.hardware.cost.Estimate;
import squats.hardware.cost.Measured;
import squats.hardware.cost.Resources;
import squats.hardware.cost.Rival;
import squats.hardware.cost.Target;
import squats.hardware.rtl.Core;
import squats.model.link.EventList;
import squats.model.link.PacketSize;
import squats.util.Json;
import squats.util.Names;
import squats.util.Table;
import squats.util.Version;

/**
 * The figures of {@code cost}, as text and as JSON. Each says whether it is estimated or measured.
 */
record CostSheet(Estimate estimate, Optional<MeasuredCost> measured) implements Outcome {
  @Override
  public String text() {
    return table() + "\n\n" + Table.labelled(facts());
  }

  @Override
  public Json json() {
    Json all = new Json().put("target", Names.of(estimate.target())).put("estimate", estimated());
    measured.ifPresent(cost -> all.put("measured", measured(cost)));
    return all;
  }

  private Table table() {
    Table table =
        new Table()
            .row(
                core().name() + " on " + Names.of(estimate.target()),
                asic() ? "area, um2" : "LUTs",
                "flip-flops",
                asic() ? "gates" : "block RAMs",
                "bits/sample",
                measured.flatMap(MeasuredCost::timer).isPresent() ? "MHz" : "");
    table.row(estimatedRow("estimated total", estimate.total(), bits(estimate.bitsPerSample())));
    estimate
        .sections()
        .forEach((section, its) -> table.row(estimatedRow("  " + Names.of(section), its, "")));
    measured.ifPresent(
        cost -> table.row(measuredRow("measured by " + cost.synthesizer(), cost.design(), cost)));
    for (Rival rival : Rival.values()) {
      String label = "instead: " + rival.label();
      table.row(estimatedRow(label + ", estimated", estimate.of(rival), bits(bitsOf(rival))));
      measured.ifPresent(
          cost -> table.row(measuredRow(label + ", measured", cost.of(rival), cost)));
    }
    return table;
  }

  private List<String> estimatedRow(String label, Resources resources, String bits) {
    return row(label, resources, Estimate.GATE_AREA, bits, "");
  }

  private List<String> measuredRow(String label, Measured module, MeasuredCost cost) {
    String clock = module.megahertz().map(f -> Names.format("%.0f", f)).orElse("");
    return row(label, module.resources(), cost.gateArea(), "", clock);
  }

  private List<String> row(
      String label, Resources resources, double gateArea, String bits, String clock) {
    return List.of(
        label,
        Names.format("%,.0f", resources.logic()),
        Names.format("%,d", resources.flipFlops()),
        Names.format(
            "%,d", asic() ? Math.round(resources.logic() / gateArea) : resources.blockRams()),
        bits,
        clock);
  }

  private Map<String, String> facts() {
    Map<String, String> facts = new LinkedHashMap<>();
    facts.put("ROM", Names.format("%,d bits", estimate.romBits()));
    if (core().network()) {
      Resources one = estimate.oneCore();
      facts.put(
          "each sensor",
          Names.format(
              "%,.0f %s, %,d flip-flops, %d block RAM(s), estimated",
              one.logic(), asic() ? "um2" : "LUTs", one.flipFlops(), one.blockRams()));
    }
    facts.put(
        "latency",
        core().outputLatency()
            + " clocks from a frame's last sample to its register"
            + (core().network()
                ? ", and " + core().networkLatency() + " more through the network"
                : ""));
    facts.put(
        "flash ADC",
        Names.format("%,d comparators, which are not counted above", core().codes().top()));
    if (asic()) {
      facts.put(
          "cells",
          "the estimate is for the OSU 0.18 um library, with any ROM as logic; a gate is a two-input NAND");
    } else {
      facts.put(
          "smallest part",
          estimate
                  .smallestPart()
                  .map(Target.Device::name)
                  .orElse("none: it does not fit any common part of this family")
              + " (by the estimate)");
    }
    measured.ifPresent(cost -> facts.putAll(cost.facts()));
    facts.put("register's bits", registerAssumption());
    facts.put("list's bits", assumption(Rival.EVENT_LIST));
    Stream.of(Rival.values()).forEach(rival -> facts.put(rival.label(), verdict(rival)));
    if (core().network() || core().output().present()) {
      facts.put("both rivals", "are one bare core a sensor, with no relays, FIFO or packets");
    }
    return facts;
  }

  private Json estimated() {
    Json sections = new Json();
    estimate
        .sections()
        .forEach((section, its) -> sections.put(Names.of(section), json(its, Estimate.GATE_AREA)));
    Json instead = new Json();
    for (Rival rival : Rival.values()) {
      instead.put(
          rival.key(),
          json(estimate.of(rival), Estimate.GATE_AREA)
              .put("bits_per_sample", bitsOf(rival))
              .put("bits_per_sample_assumes", assumption(rival))
              .put("on_bits", result(bitsOf(rival), estimate.bitsPerSample()))
              .put("on_area", estimatedResult(rival)));
    }
    return json(estimate.total(), Estimate.GATE_AREA)
        .put("sections", sections)
        .put("rom_bits", estimate.romBits())
        .put("latency_clocks", core().outputLatency())
        .put("one_core", json(estimate.oneCore(), Estimate.GATE_AREA))
        .put("comparators", core().codes().top())
        .put("bits_per_sample", estimate.bitsPerSample())
        .put("bits_per_sample_assumes", registerAssumption())
        .put("smallest_part", estimate.smallestPart().map(Target.Device::name))
        .put("alternatives", instead)
        .put("by", Version.text());
  }

  private Json measured(MeasuredCost cost) {
    Json instead = new Json();
    for (Rival rival : Rival.values()) {
      instead.put(
          rival.key(), json(cost.of(rival), cost).put("on_area", measuredResult(rival, cost)));
    }
    return json(cost.design(), cost).putAll(cost.conditions()).put("alternatives", instead);
  }

  private Json json(Measured module, MeasuredCost cost) {
    return json(module.resources(), cost.gateArea()).putAll(cost.timing(module));
  }

  private Json json(Resources resources, double gateArea) {
    Json json =
        new Json()
            .put("luts", asic() ? 0 : Math.round(resources.logic()))
            .put("flip_flops", resources.flipFlops())
            .put("block_rams", resources.blockRams());
    return asic()
        ? json.put("area_um2", resources.logic())
            .put("gate_equivalents", Math.round(resources.logic() / gateArea))
        : json;
  }

  private String registerAssumption() {
    int groups = core().frame().groups();
    String registers =
        Names.format(
            "%s of %,d bits a frame",
            groups == 1 ? "one register" : groups + " registers",
            PacketSize.bitsOnTheLink(core().design()));
    return core().frame().spills()
        ? Names.format(
            "%s, the least that is sent. A frame with more than %s spills into more registers;"
                + " plan --from and run count those in your recording, so they can report more",
            registers, events(core().frame().events()))
        : registers + ", whatever the signal";
  }

  private String assumption(Rival rival) {
    return switch (rival) {
      case RAW_SAMPLES -> "every sample's code, whatever the signal";
      case EVENT_LIST ->
          Names.format(
              "%s of %d bits in every frame, and a bit to end it; run counts your recording's"
                  + " events, so it can report more or less",
              events(Rival.eventsInFullFrame(core().design())),
              EventList.of(core().design()).streamedEntryBits());
    };
  }

  private String verdict(Rival rival) {
    double ratio = bitsOf(rival) / estimate.bitsPerSample();
    return Names.format(
        "%s on bits (%s times as many as the register, in frames of %s) and %s",
        result(bitsOf(rival), estimate.bitsPerSample()),
        Names.about(ratio, 3),
        events(Rival.eventsInFullFrame(core().design())),
        measured
            .map(cost -> measuredResult(rival, cost) + " on measured area")
            .orElseGet(() -> estimatedResult(rival) + " on estimated area"));
  }

  private String estimatedResult(Rival rival) {
    return result(estimate.of(rival).logic(), estimate.total().logic());
  }

  private static String measuredResult(Rival rival, MeasuredCost cost) {
    return result(cost.of(rival).resources().logic(), cost.design().resources().logic());
  }

  /** For the rival; less is better. */
  private static String result(double rival, double design) {
    return rival < design ? "wins" : rival > design ? "loses" : "ties";
  }

  private static String events(long count) {
    return Names.count(count, "event");
  }

  private static String bits(double perSample) {
    return Names.format("%.3g", perSample);
  }

  private double bitsOf(Rival rival) {
    return rival.bitsPerSample(core().design());
  }

  private Core core() {
    return estimate.core();
  }

  private boolean asic() {
    return estimate.target() == Target.ASIC;
  }
}
