package squats.job;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import squats.hardware.cost.Estimate;
import squats.hardware.cost.PlaceAndRoute;
import squats.hardware.cost.Resources;
import squats.hardware.cost.StaticTiming;
import squats.hardware.cost.Target;
import squats.hardware.rtl.Core;
import squats.hardware.tools.Tool;
import squats.util.Json;
import squats.util.Names;
import squats.util.Table;
import squats.util.Version;

/**
 * The figures of {@code cost}, as text and as JSON. Each says whether it is estimated or measured.
 */
final class CostSheet implements Outcome {
  private final Estimate estimate;
  private final Core core;
  private final boolean asic;
  private final Table table = new Table();
  private final Map<String, String> facts = new LinkedHashMap<>();
  private final Json tools = new Json();
  private Optional<Json> measured = Optional.empty();

  CostSheet(Estimate estimate) {
    this.estimate = estimate;
    core = estimate.core();
    asic = estimate.target() == Target.ASIC;
    table.row(
        core.name() + " on " + Names.of(estimate.target()),
        asic ? "area, um2" : "LUTs",
        "flip-flops",
        asic ? "gates" : "block RAMs",
        "bits/sample");
    row(
        table,
        "estimated total",
        estimate.total(),
        Estimate.GATE_AREA,
        Names.format("%.3g", estimate.bitsPerSample()));
    estimate
        .sections()
        .forEach(
            (section, resources) ->
                row(table, "  " + Names.of(section), resources, Estimate.GATE_AREA, ""));
    facts.put("ROM", Names.format("%,d bits", estimate.romBits()));
    if (core.network()) {
      Resources one = estimate.oneCore();
      facts.put(
          "each sensor",
          Names.format(
              "%,.0f %s, %,d flip-flops, %d block RAMs, estimated",
              one.logic(), asic ? "um2" : "LUTs", one.flipFlops(), one.blockRams()));
    }
    facts.put(
        "latency",
        core.outputLatency()
            + " clocks from a frame's last sample to its register"
            + (core.network() ? ", and one for each relay on the way" : ""));
    facts.put(
        "flash ADC",
        Names.format("%,d comparators, which are not counted above", core.codes().top()));
    if (asic) {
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
    rivals().forEach(rival -> facts.put(rival.name(), verdict(rival)));
  }

  void measured(Resources resources, double gateArea) {
    row(table, "measured by " + Tool.YOSYS.version(), resources, gateArea, "");
    measured =
        Optional.of(
            json(resources, gateArea).put("tools", tools.put("synthesis", Tool.YOSYS.version())));
  }

  void clock(Optional<Double> megahertz) {
    String device = PlaceAndRoute.DEVICE.name();
    facts.put(
        "clock",
        megahertz
            .map(
                f ->
                    Names.format(
                        "%.1f MHz on an %s, measured by %s", f, device, Tool.NEXTPNR.version()))
            .orElse("not measured: the design does not fit an " + device));
    tools.put("timing", Tool.NEXTPNR.version());
    measured.ifPresent(
        json ->
            json.put("device", device)
                .put("fits", megahertz.isPresent())
                .put("clock_mhz", megahertz));
  }

  void timing(StaticTiming timing, double activity, String library) {
    facts.put(
        "clock",
        Names.format(
            "%.0f MHz without wires, measured by %s on %s",
            timing.megahertz(), Tool.STA.version(), library));
    facts.put(
        "power",
        Names.format(
            "%.3g mW at %d MHz with every net toggling in %s of the clocks, measured by %s",
            timing.milliwatts(),
            StaticTiming.POWER_MHZ,
            Names.number(activity),
            Tool.STA.version()));
    tools.put("timing", Tool.STA.version());
    measured.ifPresent(
        json ->
            json.put("liberty", library)
                .put("clock_mhz", timing.megahertz())
                .put("power_mw", timing.milliwatts())
                .put("power_clock_mhz", StaticTiming.POWER_MHZ)
                .put("activity", activity));
  }

  @Override
  public String text() {
    Table all = new Table().rows(table);
    rivals()
        .forEach(
            rival ->
                row(
                    all,
                    "instead: " + rival.name() + ", estimated",
                    rival.resources(),
                    Estimate.GATE_AREA,
                    Names.format("%.3g", rival.bitsPerSample())));
    return all + "\n\n" + Table.labelled(facts);
  }

  @Override
  public Json json() {
    Json sections = new Json();
    estimate
        .sections()
        .forEach(
            (section, resources) ->
                sections.put(Names.of(section), json(resources, Estimate.GATE_AREA)));
    Json instead = new Json();
    rivals()
        .forEach(
            rival ->
                instead.put(
                    rival.name().replace(' ', '_'),
                    json(rival.resources(), Estimate.GATE_AREA)
                        .put("bits_per_sample", rival.bitsPerSample())));
    Json all =
        new Json()
            .put("target", Names.of(estimate.target()))
            .put(
                "estimate",
                json(estimate.total(), Estimate.GATE_AREA)
                    .put("sections", sections)
                    .put("rom_bits", estimate.romBits())
                    .put("latency_clocks", core.outputLatency())
                    .put("one_core", json(estimate.oneCore(), Estimate.GATE_AREA))
                    .put("comparators", core.codes().top())
                    .put("bits_per_sample", estimate.bitsPerSample())
                    .put("smallest_part", estimate.smallestPart().map(Target.Device::name))
                    .put("alternatives", instead)
                    .put("by", Version.text()));
    measured.ifPresent(json -> all.put("measured", json));
    return all;
  }

  private List<Estimate.Rival> rivals() {
    return List.of(estimate.rawSamples(), estimate.eventList());
  }

  private String verdict(Estimate.Rival rival) {
    double ratio = rival.bitsPerSample() / estimate.bitsPerSample();
    return (ratio < 1 ? "wins" : "loses")
        + Names.format(" on bits (%.2g times the register's, in frames of k events) and ", ratio)
        + (rival.resources().logic() < estimate.total().logic() ? "wins" : "loses")
        + " on area";
  }

  private void row(Table into, String label, Resources resources, double gateArea, String bits) {
    into.row(
        label,
        Names.format("%,.0f", resources.logic()),
        Names.format("%,d", resources.flipFlops()),
        Names.format(
            "%,d", asic ? Math.round(resources.logic() / gateArea) : resources.blockRams()),
        bits);
  }

  private Json json(Resources resources, double gateArea) {
    Json json =
        new Json()
            .put("luts", asic ? 0 : Math.round(resources.logic()))
            .put("flip_flops", resources.flipFlops())
            .put("block_rams", resources.blockRams());
    return asic
        ? json.put("area_um2", resources.logic())
            .put("gate_equivalents", Math.round(resources.logic() / gateArea))
        : json;
  }
}
