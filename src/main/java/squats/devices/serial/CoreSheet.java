package squats.devices.serial;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import squats.devices.serial.core.Alternative;
import squats.devices.serial.core.Core;
import squats.devices.serial.core.Estimate;
import squats.hardware.cost.CostSheet;
import squats.hardware.cost.CostTable;
import squats.hardware.cost.Measured;
import squats.hardware.cost.MeasuredCost;
import squats.hardware.cost.Resources;
import squats.hardware.cost.Target;
import squats.hardware.energy.Workload;
import squats.io.recording.Signal;
import squats.model.family.EventList;
import squats.util.Json;
import squats.util.Names;
import squats.util.Outcome;
import squats.util.Table;
import squats.util.Version;

/**
 * The figures of {@code cost}, as text and as JSON. Each says whether it is estimated or measured.
 */
record CoreSheet(SerialHardware hardware, Estimate estimate) implements CostSheet {
  @Override
  public List<Subject> subjects() {
    return Stream.concat(
            Stream.of(hardware.top()),
            Stream.of(Alternative.values())
                .map(alternative -> alternative.unit(core(), hardware.scope())))
        .map(unit -> new Subject(unit, true))
        .toList();
  }

  @Override
  public Outcome outcome(Optional<MeasuredCost> measured) {
    CostTable table = new CostTable(core().name(), estimate.target(), measured, "bits/sample");
    Json estimated = table.estimated("estimated total", estimate.total(), bits(bitsPerSample()));
    Json sections = new Json();
    estimate
        .sections()
        .forEach(
            (section, its) ->
                sections.put(Names.of(section), table.estimated("  " + Names.of(section), its)));
    Optional<Json> own =
        measured.map(
            cost ->
                table
                    .measured("measured by " + cost.synthesizer(), cost.modules().get(0))
                    .putAll(cost.conditions()));
    Map<String, String> facts = facts(measured);
    Json instead = new Json();
    Json insteadMeasured = new Json();
    for (Alternative alternative : Alternative.values()) {
      String label = "instead: " + alternative.label();
      String onBits = hasK() ? result(bitsOf(alternative), bitsPerSample()) : "depends";
      String onArea = result(estimate.of(alternative).logic(), estimate.total().logic());
      instead.put(
          alternative.key(),
          table
              .estimated(label + ", estimated", estimate.of(alternative), bits(bitsOf(alternative)))
              .put("bits_per_sample", bitsOf(alternative))
              .put("bits_per_sample_assumes", assumption(alternative))
              .put("on_bits", onBits)
              .put("on_area", onArea));
      if (measured.isPresent()) {
        List<Measured> modules = measured.get().modules();
        Measured its =
            modules
                .get(1 + List.of(Alternative.values()).indexOf(alternative))
                .times(core().sensors());
        onArea = result(its.resources().logic(), modules.get(0).resources().logic());
        insteadMeasured.put(
            alternative.key(), table.measured(label + ", measured", its).put("on_area", onArea));
      }
      facts.put(
          alternative.label(),
          Names.format(
              "%s %s on %s area",
              hasK()
                  ? Names.format(
                      "%s on bits (%s times as many as the register, in frames of %s) and",
                      onBits,
                      Names.about(bitsOf(alternative) / bitsPerSample(), 3),
                      events(Alternative.eventsInFullFrame(core().design())))
                  : "the signal decides on bits; it",
              onArea,
              measured.isPresent() ? "measured" : "estimated"));
    }
    if (core().network() || core().output().present()) {
      facts.put("both alternatives", "are one bare core a sensor, with no relays, FIFO or packets");
    }
    estimated
        .put("sections", sections)
        .put("rom_bits", estimate.romBits())
        .put("latency_clocks", core().outputLatency())
        .put("one_core", table.json(estimate.oneCore()))
        .put("comparators", core().codes().top())
        .put("bits_per_sample", bitsPerSample())
        .put("bits_per_sample_assumes", registerAssumption())
        .put("smallest_part", estimate.smallestPart().map(Target.Fpga::name))
        .put("alternatives", instead)
        .put("by", Version.text());
    Json json = new Json().put("target", Names.of(estimate.target())).put("estimate", estimated);
    own.ifPresent(its -> json.put("measured", its.put("alternatives", insteadMeasured)));
    return new Outcome(true, table + "\n\n" + Table.labelled(facts), json);
  }

  @Override
  public int columns() {
    return core().design().columns();
  }

  @Override
  public Workload workload(Signal recording) {
    return new SampleWorkload(core().design(), recording);
  }

  @Override
  public Outcome withEnergy(
      Outcome costs, MeasuredCost measured, Signal recording, OptionalDouble link) {
    return new EnergySheet(
            hardware,
            new SampleWorkload(core().design(), recording),
            measured.modules().stream().map(module -> module.energy().orElseThrow()).toList(),
            link)
        .after(costs);
  }

  /** Without a k there is no full frame to compare by, and bits are NaN. */
  private boolean hasK() {
    return core().design().countsEvents();
  }

  /** With one register for each group and frame; spills add to it. */
  private double bitsPerSample() {
    if (!hasK()) {
      return Double.NaN;
    }
    return (double) hardware.bitsOnTheLink()
        * core().frame().groups()
        / ((double) core().frame().samples() * core().sensors());
  }

  private Map<String, String> facts(Optional<MeasuredCost> measured) {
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
                ? ", and " + hardware.networkLatency() + " more through the network"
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
                  .map(Target.Fpga::name)
                  .orElse("none: it does not fit any common part of this family")
              + " (by the estimate)");
    }
    measured.ifPresent(cost -> facts.putAll(cost.facts(cost.modules().get(0))));
    facts.put("register's bits", registerAssumption());
    facts.put("event list's bits", assumption(Alternative.EVENT_LIST));
    return facts;
  }

  private String registerAssumption() {
    if (!hasK()) {
      return "depend on the signal; plan --from and run count them in your recording";
    }

    int groups = core().frame().groups();
    String sent = core().output().framed() ? "packet" : "register";
    String registers =
        Names.format(
            "%s of %,d bits a frame",
            groups == 1 ? "one " + sent : groups + " " + sent + "s", hardware.bitsOnTheLink());
    return core().frame().spills()
        ? Names.format(
            "%s, the least that is sent. A frame with more than %s spills into more registers;"
                + " plan --from and run count those in your recording, so they can report more",
            registers, events(core().frame().events()))
        : registers + ", whatever the signal";
  }

  private String assumption(Alternative alternative) {
    return switch (alternative) {
      case RAW_SAMPLES -> "every sample's code, whatever the signal";
      case EVENT_LIST ->
          Names.format(
              hasK()
                  ? "%s of %d bits in every frame; run counts your recording's events, so it can report more or less. It is this design with %s"
                  : "%s of %d bits for each event, which run counts in your recording. It is this design with %s",
              hasK() ? events(Alternative.eventsInFullFrame(core().design())) : "an entry",
              EventList.of(core().design()).entryBits(),
              EventList.of(core().design()).keys());
    };
  }

  /** For the alternative; less is better. */
  private static String result(double alternative, double design) {
    return alternative < design ? "wins" : alternative > design ? "loses" : "ties";
  }

  private static String events(long count) {
    return Names.count(count, "event");
  }

  private static String bits(double perSample) {
    return Double.isNaN(perSample) ? "varies" : Names.format("%.3g", perSample);
  }

  private double bitsOf(Alternative alternative) {
    return hasK() || alternative == Alternative.RAW_SAMPLES
        ? alternative.bitsPerSample(core().design())
        : Double.NaN;
  }

  private Core core() {
    return estimate.core();
  }

  private boolean asic() {
    return estimate.target() == Target.ASIC;
  }
}
