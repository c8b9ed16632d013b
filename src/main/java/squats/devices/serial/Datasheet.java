package squats.devices.serial;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import squats.devices.serial.core.Core;
import squats.hardware.cost.CostRow;
import squats.hardware.cost.Resources;
import squats.hardware.cost.Target;
import squats.hardware.export.Export;
import squats.model.design.Adc;
import squats.model.design.Design;
import squats.model.design.Framing;
import squats.model.encode.LaneQueue;
import squats.model.encode.Model;
import squats.model.family.DesignRules;
import squats.model.family.Kinds;
import squats.model.family.Models;
import squats.model.stage.Stage;
import squats.util.Names;
import squats.util.Version;

/** What a datasheet says of a core, line by line. */
public final class Datasheet {
  private Datasheet() {}

  public static Map<String, String> facts(SerialHardware hardware) {
    Model model = hardware.model();
    Core core = hardware.core();
    Adc adc = model.design().converter(0);
    Framing frame = core.frame();
    int groups = frame.groups() * model.design().levelGroups();
    Map<String, String> facts = new LinkedHashMap<>();
    facts.put(
        "Input",
        Names.format(
            "%s; codes 0 to %d over [%s, %s), of which %d to %d are no events",
            core.intake().multiplexed()
                ? core.intake().channels() + " channels in turn, and for the first"
                : core.intake().parallel()
                    ? core.intake().lanes() + " lanes"
                    : Names.count(core.sensors(), "sensor"),
            adc.levels(),
            Names.number(adc.low()),
            Names.number(adc.high()),
            adc.eventCodes().quietLow(),
            adc.eventCodes().quietHigh()));
    adc.ladder()
        .ifPresent(
            ladder -> {
              facts.put("References", numbers(ladder.references()));
              facts.put("Values of the codes", numbers(ladder.values()));
            });
    String pace =
        Names.count(frame.samples(), "sample")
            + (core.intake().multiplexed() ? " of all channels" : "")
            + (core.intake().parallel() ? ", " + core.intake().lanes() : ", one")
            + " a clock";
    facts.put(
        "Frame",
        !model.design().countsEvents()
            ? pace + ", in as many registers as their codes fill"
            : Names.format(
                "%s; up to %s%s; more %s",
                pace,
                Names.count(frame.events(), "event"),
                groups == 1 ? "" : " in each of " + groups + " groups",
                frame.spills() ? "spill into further registers" : "set the overflow flag"));
    if (!core.stages().all().isEmpty()) {
      facts.put(
          "Front end",
          core.stages().all().stream().map(Stage::summary).collect(Collectors.joining("; ")));
    }
    facts.put(
        "Codebook",
        model.design().codebook().kind()
            + (core.book().romWords() > 0
                ? Names.format(
                    ", a ROM of %,d words of %d bits for each sensor",
                    core.book().romWords(), core.book().wordBits())
                : ", with no ROM"));
    facts.putAll(Models.blueprint(model).facts());
    facts.put(
        "Output",
        core.output().slots() > 1
            ? Names.format(
                "up to %d registers of %,d bits in a packet of %s of %d bits",
                core.output().slots(),
                core.bits(),
                Names.count(core.output().beats(), "beat"),
                core.output().beatBits())
            : Names.format(
                "a register of %,d bits in %s of %,d bits",
                core.bits(), Names.count(core.output().beats(), "beat"), core.output().beatBits()));
    if (core.intake().parallel()) {
      LaneQueue queue = core.lanes().queue();
      facts.put(
          "Bursts",
          Names.format(
              "the register takes one sample a clock, and %,d beats can wait for it; then %s. The latency below is for an empty queue",
              queue.limit(), queue.drops() ? "the frame is dropped" : "the input waits"));
    }
    facts.put("Stalls", hardware.stalls());
    facts.put(
        "Latency",
        Names.format(
            "%d clock(s) from a frame's last sample to the first beat of its last register%s",
            core.outputLatency(),
            core.network() ? ", plus " + hardware.networkLatency() + " through the network" : ""));
    facts.put("Clock", Export.clocks("a frame", frame.samples() / core.intake().lanes()));
    facts.put("Error rate", errorRate(model.design()));
    facts.put("Fingerprint", model.fingerprint());
    facts.put("Made by", Version.text());
    return facts;
  }

  /** A row for each target. */
  public static List<CostRow> costs(Function<Target, Resources> estimate) {
    return Stream.of(Target.values())
        .map(
            target -> {
              Resources total = estimate.apply(target);
              return CostRow.of(target, total, total);
            })
        .toList();
  }

  private static String errorRate(Design design) {
    double rate = Kinds.frameError(design);
    String fault =
        design.linkNoise().any()
            ? "lost or decoded wrongly under the design's noise"
            : "ambiguous, which the decoder reports";
    String calculated =
        rate == 0
            ? "none"
                + (design.hasCodewords()
                    ? " for up to "
                        + Names.count(design.frame().events(), "event")
                        + " in a register"
                    : "")
                + ", while no bit flips"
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

  private static String numbers(List<Double> numbers) {
    return numbers.stream().map(Names::number).collect(Collectors.joining(", "));
  }
}
