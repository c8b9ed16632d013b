package squats.hardware.export;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import squats.hardware.cost.ArrayEstimate;
import squats.hardware.cost.CostRow;
import squats.hardware.cost.Estimate;
import squats.hardware.cost.NodeEstimate;
import squats.hardware.cost.Resources;
import squats.hardware.cost.Target;
import squats.hardware.rtl.ArrayCore;
import squats.hardware.rtl.Chip;
import squats.hardware.rtl.Core;
import squats.io.template.Templates;
import squats.model.array.ArrayModel;
import squats.model.design.Adc;
import squats.model.design.ChipTiming;
import squats.model.design.Design;
import squats.model.design.Framing;
import squats.model.encode.Model;
import squats.model.family.DesignRules;
import squats.model.family.Kinds;
import squats.util.Names;
import squats.util.Version;

/** One self-contained page about a core. */
public final class Datasheet {
  private Datasheet() {}

  static String render(Model model) {
    Core core = new Core(model.design());
    String diagram =
        Templates.render("export/timing.svg", Map.of("diagram", new TimingDiagram(core)));
    return Templates.render(
        "export/datasheet.html",
        Map.of(
            "core",
            core,
            "facts",
            facts(model, core),
            "diagram",
            new Templates.Markup(diagram),
            "costs",
            Stream.of(Target.values())
                .map(target -> cost(target, Estimate.of(model, target).total()))
                .toList()));
  }

  static String render(ArrayCore core) {
    ArrayModel.Fans fans = core.model().fans();
    Map<String, String> facts = ArrayFacts.of(core, fans);
    facts.put("clock", Clocks.sentence("sending one busy clock", core.output().beats()));
    facts.put("made by", Version.text());
    return Templates.render(
        "array/datasheet.html",
        Map.of(
            "core",
            core,
            "facts",
            facts,
            "modules",
            List.of(
                Map.entry(core.module("wires"), core.wiresPorts()),
                Map.entry(core.name(), core.ports()),
                Map.entry(core.module("decoder"), core.decoderPorts())),
            "costs",
            Stream.of(Target.values())
                .map(target -> ArrayEstimate.of(core, fans, target))
                .toList()));
  }

  private static Map<String, String> facts(Model model, Core core) {
    Adc adc = model.design().adc();
    Framing frame = core.frame();
    int groups = frame.groups() * model.design().levelGroups();
    Map<String, String> facts = new LinkedHashMap<>();
    facts.put(
        "Input",
        Names.format(
            "%s; codes 0 to %d over [%s, %s), of which %d to %d are no events",
            Names.count(core.sensors(), "sensor"),
            adc.levels(),
            Names.number(adc.low()),
            Names.number(adc.high()),
            core.codes().quietLow(),
            core.codes().quietHigh()));
    adc.ladder()
        .ifPresent(
            ladder -> {
              facts.put("References", numbers(ladder.references()));
              facts.put("Values of the codes", numbers(ladder.values()));
            });
    facts.put(
        "Frame",
        Names.format(
            "%s, one a clock; up to %s%s; more %s",
            Names.count(frame.samples(), "sample"),
            Names.count(frame.events(), "event"),
            groups == 1 ? "" : " in each of " + groups + " groups",
            frame.spills() ? "spill into further registers" : "set the overflow flag"));
    if (core.pulses().any()) {
      facts.put(
          "Pulses",
          (core.pulses().peaks()
                  ? "one event at the extreme of each, "
                      + Names.count(core.pulses().window(), "sample")
                      + " later"
                  : "every sample past the threshold")
              + "; polarity "
              + Names.of(core.pulses().polarity())
              + (core.pulses().tracking() > 0
                  ? "; the baseline follows over about "
                      + Names.count(1 << core.pulses().tracking(), "sample")
                  : "; a fixed baseline"));
    }
    facts.put(
        "Codebook",
        model.design().codebook().kind()
            + (core.book().romWords() > 0
                ? Names.format(
                    ", a ROM of %,d words of %d bits for each sensor",
                    core.book().romWords(), core.book().wordBits())
                : ", with no ROM"));
    facts.put(
        "Output",
        Names.format(
            "a register of %,d bits in %s of %,d bits",
            core.bits(), Names.count(core.output().beats(), "beat"), core.output().beatBits()));
    facts.put(
        "Stalls",
        core.output().buffered()
            ? Names.format(
                "none: a FIFO holds %,d register(s); when it is full, frames are marked dropped%s",
                core.options().fifoDepth(), core.timed() ? skew(model.design()) : "")
            : core.network()
                ? "the sources must be able to wait, even while the sink is ready; for converters that cannot, set rtl.fifo_depth"
                : "the input waits while the output does");
    facts.put(
        "Latency",
        Names.format(
            "%d clock(s) from a frame's last sample to the first beat of its last register%s",
            core.outputLatency(),
            core.network() ? ", plus " + core.networkLatency() + " through the network" : ""));
    facts.put("Clock", Clocks.sentence("a frame", frame.samples()));
    facts.put("Error rate", errorRate(model.design()));
    facts.put("Fingerprint", model.fingerprint());
    facts.put("Made by", Version.text());
    return facts;
  }

  private static String errorRate(Design design) {
    double rate = Kinds.frameError(design);
    String fault =
        design.linkNoise().any()
            ? "lost or decoded wrongly under the design's noise"
            : "ambiguous, which the decoder reports";
    String calculated =
        rate == 0
            ? "none for up to "
                + Names.count(design.frame().events(), "event")
                + " in a register, while no bit flips"
            : rate < 1
                ? Names.format(
                    "calculated: up to %.2g of the frames with up to %d event(s) in a register are %s",
                    rate, design.frame().events(), fault)
                : "the calculation gives no bound for this codebook";
    return calculated
        + DesignRules.unnoticed(Kinds.hiddenOverload(design))
            .map(risk -> ". A frame with more events " + risk)
            .orElse("")
        + (rate == 0 ? "" : ". squats evaluate measures it");
  }

  private static CostRow cost(Target target, Resources total) {
    return CostRow.of(target, total, total);
  }

  static String render(Model model, Chip chip) {
    Core core = chip.core();
    ChipTiming timing = core.timing();
    Map<String, String> facts = facts(model, core);
    facts.keySet().removeAll(chip.relay() ? List.of("Input", "Codebook") : List.of());
    facts.put(
        "Frame",
        Names.format(
            "%s in %s; up to %s a register, of all sensors together",
            Names.count(core.frame().samples(), "sample"),
            Names.format("%,d clock(s)", timing.frameClocks()),
            Names.count(core.frame().events(), "event")));
    facts.put(
        "Output",
        Names.format(
            "a packet of %,d byte(s) for each register; the link must carry a byte in %,d clocks or fewer",
            timing.packetBytes(), timing.slowestByte()));
    facts.put(
        "Stalls",
        chip.relay()
            ? Names.format(
                "none: it holds %d frame(s), and gives up on frame n when frame n + %d starts",
                1 << chip.windowBits(), chip.waitFrames() + 1)
            : "none: every sample is taken");
    facts.put("Latency", NodeEstimate.latency(chip));
    facts.put("Clock", Clocks.sentence("a frame", timing.frameClocks()));
    return Templates.render(
        "chips/datasheet.html",
        Map.of(
            "core",
            chip,
            "facts",
            facts,
            "costs",
            Stream.of(Target.values())
                .map(
                    target ->
                        cost(target, NodeEstimate.of(Estimate.of(model, target), chip).resources()))
                .toList()));
  }

  private static String skew(Design design) {
    return ". Sensors may be up to "
        + Names.count(design.skew(), "sample")
        + " apart"
        + (design.learnsSkew() ? ", unless they take the first frame in the same clocks" : "");
  }

  private static String numbers(List<Double> numbers) {
    return numbers.stream().map(Names::number).collect(Collectors.joining(", "));
  }
}
