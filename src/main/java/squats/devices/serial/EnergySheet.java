package squats.devices.serial;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import squats.devices.serial.core.Alternative;
import squats.devices.serial.core.Core;
import squats.hardware.energy.Energy;
import squats.model.design.Design;
import squats.model.family.EventList;
import squats.model.family.Models;
import squats.util.Json;
import squats.util.Names;
import squats.util.Outcome;
import squats.util.Table;

/**
 * A design's energy on a recording, beside that of its alternatives.
 *
 * @param energies the design's, and then one for each alternative
 * @param link what the link takes for a bit, in picojoules
 */
record EnergySheet(
    SerialHardware hardware, SampleWorkload workload, List<Energy> energies, OptionalDouble link) {
  private static final String ASSUMES =
      "a beat in every clock that the input is ready, at "
          + Energy.MEGAHERTZ
          + " MHz, and a sink that is always ready; memories in flip-flops; no wires, clock tree, glitches or converter";

  private static final double STALLING = 1.01;

  Outcome after(Outcome costs) {
    Table table =
        new Table()
            .row(
                Stream.of(
                        "pJ a sample",
                        "clock",
                        "logic",
                        "leakage",
                        "core",
                        "gating would save",
                        "bits/sample",
                        "link",
                        "total")
                    .limit(link.isPresent() ? 9 : 7)
                    .toList());
    Energy own = energies.get(0);
    Core core = hardware.core();
    double ownBits = workload.bitsPerSample(hardware);
    costs
        .json()
        .putAll(
            List.of("measured"),
            row(table, core.name(), own, ownBits).put("energy_assumes", ASSUMES));
    Map<String, String> facts = new LinkedHashMap<>();
    Design list = EventList.of(core.design()).design();
    double clocks = own.clocks() * core.intake().lanes() * core.sensors();
    costs.json().putAll(List.of("measured"), new Json().put("energy_clocks_per_beat", clocks));
    if (clocks > STALLING) {
      facts.put(
          "stalls",
          "the input had to wait, so a beat took "
              + Names.about(clocks, 3)
              + " clocks; their energy is counted");
    }
    for (Alternative alternative : Alternative.values()) {
      Energy its = energies.get(1 + List.of(Alternative.values()).indexOf(alternative));
      double bits =
          alternative == Alternative.RAW_SAMPLES
              ? core.design().adc().codeBits()
              : workload.bitsPerSample(new SerialHardware(list, () -> Models.of(list)));
      double even = (own.total() - its.total()) / (bits - ownBits);
      Optional<Double> above = Optional.of(Math.max(0, even)).filter(any -> bits > ownBits);
      costs
          .json()
          .putAll(
              List.of("measured", "alternatives", alternative.key()),
              row(table, "instead: " + alternative.label(), its, bits)
                  .put("design_pays_above_pj_per_bit", above));
      facts.put(
          "against " + alternative.label(),
          above
              .filter(price -> price > 0)
              .map(
                  price ->
                      "the design pays for itself above " + Names.about(price, 3) + " pJ a bit")
              .orElse(
                  own.total() >= its.total()
                      ? "the design takes more on any link"
                      : bits >= ownBits
                          ? "the design takes less on any link"
                          : "the design takes less below " + Names.about(even, 3) + " pJ a bit"));
    }
    facts.put("energy assumes", ASSUMES);
    return new Outcome(
        costs.passed(),
        costs.text() + "\n\n" + table + "\n\n" + Table.labelled(facts),
        costs.json());
  }

  private Json row(Table table, String label, Energy energy, double bits) {
    Optional<Double> sending = link.stream().mapToObj(price -> price * bits).findFirst();
    Optional<Double> total = sending.map(sent -> sent + energy.total());
    table.row(
        Stream.concat(
                Stream.of(label),
                Stream.of(
                        Stream.of(
                            energy.clock(),
                            energy.logic(),
                            energy.leakage(),
                            energy.total(),
                            energy.gatingSaves(),
                            bits),
                        sending.stream(),
                        total.stream())
                    .flatMap(cells -> cells)
                    .map(cell -> Names.about(cell, 3)))
            .toList());
    return new Json()
        .put("energy_pj_per_sample", energy.total())
        .put(
            "energy",
            new Json()
                .put("clock_pj", energy.clock())
                .put("logic_pj", energy.logic())
                .put("leakage_pj", energy.leakage())
                .put("gating_saves_pj", energy.gatingSaves())
                .put("bits_per_sample", bits)
                .put("link_pj", sending)
                .put("total_pj", total));
  }
}
