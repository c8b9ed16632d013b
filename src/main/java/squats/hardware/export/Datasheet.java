package squats.hardware.export;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import squats.hardware.cost.ArrayEstimate;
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
import squats.util.Names;

/** One self-contained page about a core. */
public final class Datasheet {
  private Datasheet() {}

  /** A row of the cost table. */
  public record Cost(
      String target, String logic, String flipFlops, String blockRams, String part) {}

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
    return Templates.render(
        "array/datasheet.html",
        Map.of(
            "core", core,
            "facts", ArrayFacts.of(core, fans),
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
            count(core.sensors(), "sensor"),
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
            count(frame.samples(), "sample"),
            count(frame.events(), "event"),
            groups == 1 ? "" : " in each of " + groups + " groups",
            frame.spills() ? "spill into further registers" : "set the overflow flag"));
    if (core.pulses().any()) {
      facts.put(
          "Pulses",
          (core.pulses().peaks()
                  ? "one event at the extreme of each, "
                      + count(core.pulses().window(), "sample")
                      + " later"
                  : "every sample past the threshold")
              + "; polarity "
              + Names.of(core.pulses().polarity())
              + (core.pulses().tracking() > 0
                  ? "; the baseline follows over about "
                      + count(1 << core.pulses().tracking(), "sample")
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
            core.bits(), count(core.output().beats(), "beat"), core.output().beatBits()));
    facts.put(
        "Stalls",
        core.output().buffered()
            ? Names.format(
                "none: a FIFO holds %,d registers; when it is full, frames are marked dropped%s",
                core.options().fifoDepth(), core.timed() ? skew(model.design()) : "")
            : core.network()
                ? "the sources must be able to wait, even while the sink is ready; for converters that cannot, set rtl.fifo_depth"
                : "the input waits while the output does");
    facts.put(
        "Latency",
        Names.format(
            "%d clocks from a frame's last sample to the first beat of its last register%s",
            core.outputLatency(),
            core.network() ? ", plus " + core.networkLatency() + " through the network" : ""));
    facts.put("Fingerprint", model.fingerprint());
    return facts;
  }

  private static String count(int number, String noun) {
    return Names.format("%,d %s%s", number, noun, number == 1 ? "" : "s");
  }

  private static Cost cost(Target target, Resources total) {
    boolean asic = target == Target.ASIC;
    return new Cost(
        Names.of(target),
        Names.format(asic ? "%,.0f µm² at 0.18 µm" : "%,.0f LUTs", total.logic()),
        Names.format("%,d", total.flipFlops()),
        asic ? "" : Names.format("%,d", total.blockRams()),
        Estimate.smallestPart(target, total).map(Target.Device::name).orElse(asic ? "" : "none"));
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
            count(core.frame().samples(), "sample"),
            Names.format("%,d clocks", timing.frameClocks()),
            count(core.frame().events(), "event")));
    facts.put(
        "Output",
        Names.format(
            "a packet of %,d bytes for each register; the link must carry a byte in %,d clocks or fewer",
            timing.packetBytes(), timing.slowestByte()));
    facts.put(
        "Stalls",
        chip.relay()
            ? Names.format(
                "none: it holds %d frames, and gives up on frame n when frame n + %d starts",
                1 << chip.windowBits(), chip.waitFrames() + 1)
            : "none: every sample is taken");
    facts.put("Latency", NodeEstimate.latency(chip));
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
        + count(design.skew(), "sample")
        + " apart"
        + (design.learnsSkew() ? ", unless they take the first frame in the same clocks" : "");
  }

  private static String numbers(List<Double> numbers) {
    return numbers.stream().map(Names::number).collect(Collectors.joining(", "));
  }
}
