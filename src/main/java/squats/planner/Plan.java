package squats.planner;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.text.WordUtils;
import squats.devices.Devices;
import squats.hardware.cost.Resources;
import squats.io.template.Templates;
import squats.model.design.Adc;
import squats.model.design.Design;
import squats.model.design.Key;
import squats.model.family.Kind;
import squats.model.family.Kinds;
import squats.util.Names;

/**
 * A chosen design, and the reasons for it.
 *
 * @param measured whether trials settled the error rate, which is otherwise calculated
 * @param evidence what was measured, and what is only calculated
 * @param findings what the recording showed, if there was one
 * @param tradeOffs the chosen design first, then the few next best
 * @param shortfalls where the request could not be met
 */
public record Plan(
    Design design,
    boolean measured,
    List<String> findings,
    List<TradeOff> tradeOffs,
    List<String> evidence,
    List<String> shortfalls) {
  /** One design with its figures. */
  public record TradeOff(
      Design design, double bitsPerSample, double frameError, Resources resources) {}

  /** The same with a design whose buffers were sized, and what that showed. */
  Plan buffered(Design sized, Goal goal, String finding, List<String> missed) {
    CandidateRanking weighing = new CandidateRanking(goal);
    List<TradeOff> rows = new ArrayList<>(tradeOffs);
    rows.set(
        0,
        new TradeOff(
            sized,
            rows.get(0).bitsPerSample(),
            rows.get(0).frameError(),
            weighing.resources(sized)));
    List<String> lacks = new ArrayList<>(shortfalls);
    lacks.addAll(missed);
    if (weighing.fits(design) && !weighing.fits(sized) && weighing.partElsewhere(sized).isEmpty()) {
      lacks.add(
          "With its FIFO, this design "
              + (goal.hasBudget() ? "is over the budget" : "fits no common part")
              + ". A faster link needs a shallower FIFO, and another --kind may take less.");
    }
    Stream<String> more =
        Stream.of(finding, "The chosen design's area includes its FIFO; the other rows have none.");
    return new Plan(
        sized,
        measured,
        Stream.concat(findings.stream(), more).distinct().toList(),
        rows,
        evidence,
        lacks);
  }

  public int laneDepth() {
    return Kinds.laneQueue(design).depth();
  }

  /** A level as its key takes it: one number, or one for each channel. */
  public String level(String key) {
    Object value = design.settings().values().getOrDefault(new Key(key), 0.0);
    return value instanceof List<?> each
        ? WordUtils.wrap(
            each.stream()
                .map(n -> Names.number(((Number) n).doubleValue()))
                .collect(Collectors.joining(", ", "[", "]")),
            96,
            "\n  ",
            false)
        : Names.number(((Number) value).doubleValue());
  }

  /** The commented design file. */
  public String toml() {

    Adc adc = design.adc();
    List<String> comments =
        Stream.of(findings, evidence, shortfalls)
            .flatMap(List::stream)
            .flatMap(line -> WordUtils.wrap(line, 96).lines())
            .toList();
    return Templates.render(
        "design/design.toml",
        Map.of(
            "design",
            design,
            "comments",
            comments,
            "pulsed",
            design.pulses().any(),
            "plan",
            this,
            "kindKeys",
            kindKeys(),
            "networkKeys",
            Devices.serial(design).plannedKeys(),
            "linked",
            design.settings().has(Key.LINKS),
            "overflow",
            Names.of(design.frame().overflow()),
            "names",
            Names.class,
            "step",
            Names.format("%.5g", adc.step())));
  }

  /** The lines of {@code [codebook]} after the kind. */
  private List<String> kindKeys() {
    Kind kind = Kinds.of(design);
    int bits = design.codebook().bits();
    Stream<String> size =
        kind.derivedBits(design).isEmpty()
            ? Stream.of(
                "bits = " + bits + "  # b, the length of a register",
                "seed = " + design.codebook().seed())
            : Stream.of(
                design.countsEvents()
                    ? "# A register has " + bits + " bits, which follows from the sizes above."
                    : "bits = " + bits + "  # the length of a register");
    return Stream.concat(
            size,
            kind.keys().stream()
                .filter(design.settings()::has)
                .map(
                    key ->
                        key.name()
                            + " = "
                            + design.settings().values().get(key)
                            + "  # fitted to the recording"))
        .toList();
  }
}
