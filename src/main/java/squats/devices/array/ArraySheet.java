package squats.devices.array;

import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import squats.error.InputException;
import squats.hardware.cost.CostSheet;
import squats.hardware.cost.CostTable;
import squats.hardware.cost.Measured;
import squats.hardware.cost.MeasuredCost;
import squats.hardware.cost.Target;
import squats.model.array.ArrayModel;
import squats.model.family.ArrayRules;
import squats.util.Json;
import squats.util.Names;
import squats.util.Outcome;
import squats.util.Table;

/** What an array costs on a target, beside a priority encoder for k hits. */
record ArraySheet(ArrayHardware core, ArrayModel.Fans fans, Target target) implements CostSheet {
  /**
   * Yosys takes too long past this many channels times k, which is about the alternative's size.
   */
  private static final long MOST_TO_SYNTHESIZE = 1 << 13;

  /**
   * Past this, the decoder crowds an iCE40 so that nextpnr may never finish; it and the alternative
   * get no clock.
   */
  private static final long MOST_TAPS_TO_ROUTE = 1000;

  private PriorityEncoder alternative() {
    return new PriorityEncoder(core.channels(), core.design().events());
  }

  /** With a wire for each channel there is no gate, and Yosys would have no cell to report. */
  @Override
  public List<Subject> subjects() {
    if ((long) core.channels() * alternative().events() > MOST_TO_SYNTHESIZE) {
      throw new InputException(
          "--synthesize",
          Names.format(
              "is for up to %,d channels times k, since Yosys would take hours for %,d channels and k = %,d; measure a part of the array, or use the estimate",
              MOST_TO_SYNTHESIZE, core.channels(), alternative().events()));
    }
    boolean routable = target == Target.ASIC || fans.taps() <= MOST_TAPS_TO_ROUTE;
    List<Subject> subjects =
        new ArrayList<>(
            List.of(
                new Subject(core.top(), true),
                new Subject(alternative().unit(core.scope()), routable)));
    if (hasGates()) {
      subjects.add(new Subject(core.gates(), false));
    }
    if (core.hasDecoder()) {
      subjects.add(0, new Subject(core.decoder(), routable));
    }
    return subjects;
  }

  private boolean hasGates() {
    return fans.inSummary().getMax() > 1;
  }

  @Override
  public Outcome outcome(Optional<MeasuredCost> measured) {
    ArrayEstimate estimate = ArrayEstimate.of(core, target);
    CostTable table = new CostTable(core.name(), target, measured);
    Json wires = table.estimated("the wires alone, estimated", estimate.wires());
    Json json =
        new Json()
            .put("target", Names.of(target))
            .put("channels", core.channels())
            .put("bits", core.wires())
            .put("taps", fans.taps())
            .put("fan_out", range(fans.out()))
            .put("fan_in", range(fans.inSummary()))
            .put("priority_encoder_bits", alternative().bits())
            .put(
                "estimate",
                table.estimated("the top module, estimated", estimate.top()).put("wires", wires));
    Map<String, String> facts = ArrayFacts.of(core);
    if (!core.model().xor()) {
      facts.put(
          "taps",
          Names.format(
              "%,d places where a channel meets a wire, such as diodes on a board", fans.taps()));
      double length = WireLength.of(core.model());
      Optional<Double> usual = ArrayRules.baseline(core.design()).map(WireLength::of);
      json.put("wire_length", Math.round(length))
          .put("rows_columns_wire_length", usual.map(Math::round));
      facts.put(
          "length",
          Names.format(
                  "about %,.0f pitches of wire, as the shortest trees between the channels", length)
              + usual
                  .filter(pitches -> pitches > 0)
                  .map(
                      pitches ->
                          Names.format("; %.1f times that of rows and columns", length / pitches))
                  .orElse(""));
    }
    String names =
        Names.format(
            "it names %,d hit(s) in %,d bits, against %,d wire(s); ",
            alternative().events(), alternative().bits(), core.wires());
    facts.put(
        "priority encoder",
        names
            + "--synthesize measures its logic"
            + (core.hasDecoder() ? ", and the decoder's" : ""));
    measured.ifPresent(
        cost -> {
          List<Measured> modules =
              cost.modules().subList(core.hasDecoder() ? 1 : 0, cost.modules().size());
          Measured gates = hasGates() ? modules.get(2) : Measured.untimed(estimate.wires());
          double ratio = gates.resources().logic() / modules.get(1).resources().logic();
          String tools = cost.synthesizer() + cost.timer().map(tool -> ", " + tool).orElse("");
          Json alone = table.measured("the wires alone, measured", gates);
          json.put(
              "measured",
              table
                  .measured("the top module, measured", modules.get(0))
                  .put("wires", alone)
                  .put(
                      "decoder",
                      Optional.of(cost.modules().get(0))
                          .filter(any -> core.hasDecoder())
                          .map(decoder -> table.measured("the decoder, measured", decoder)))
                  .put(
                      "priority_encoder",
                      table.measured("instead: priority encoder, measured", modules.get(1)))
                  .put("wires_over_priority_encoder", ratio)
                  .put("tools", tools));
          facts.put(
              "priority encoder",
              names + Names.format("the wires take %.2f times its logic", ratio));
          facts.put("tools", tools);
        });
    return new Outcome(true, table + "\n\n" + Table.labelled(facts), json);
  }

  private static Json range(IntSummaryStatistics counts) {
    return new Json().put("min", counts.getMin()).put("max", counts.getMax());
  }
}
