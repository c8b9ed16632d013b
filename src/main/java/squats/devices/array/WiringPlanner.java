package squats.devices.array;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import squats.devices.base.Planned;
import squats.error.InputException;
import squats.io.design.DesignFile;
import squats.io.hits.HitList;
import squats.io.hits.HitPass;
import squats.model.array.ArrayModel;
import squats.model.array.ArraySize;
import squats.model.array.Readout;
import squats.model.array.WireMap;
import squats.model.design.CodebookSpec;
import squats.model.design.Key;
import squats.model.design.RtlOptions;
import squats.model.design.Settings;
import squats.model.family.ArrayKind;
import squats.model.family.ArrayRules;
import squats.model.family.DesignRules;
import squats.model.family.Kinds;
import squats.util.Json;
import squats.util.Names;
import squats.util.Outcome;
import squats.util.Progress;
import squats.util.Table;

/**
 * Chooses an array's wiring.
 *
 * @param fixed the name, the size, and any mask and options
 * @param kinds those to choose from; several only for held hits
 * @param events the hits that must always be certain
 * @param fanIn the most channels on a wire
 * @param fanOut the most wires of a channel
 */
public record WiringPlanner(
    Settings fixed, List<ArrayKind> kinds, int events, long fanIn, long fanOut) {
  /** Once a kind has reached the goal, others are tried up to so many times its wires. */
  private static final int REACH = 3;

  private ArrayKind kind() {
    return kinds.get(kinds.size() - 1);
  }

  /** The fewest wires for the events. */
  public Planned fromNumbers() {
    ArrayModel model =
        limited() || fixed.has(Key.WIRE_FAULTS)
            ? wirings().next()
            : ArrayRules.model(fixed.with(Key.KIND, kind().name()).with(Key.EVENTS, events));
    List<String> findings = new ArrayList<>(List.of(wiring(model)));
    ArrayRules.baseline(model.design())
        .ifPresent(
            usual ->
                findings.add(
                    Names.format(
                        "Rows and columns take %,d wire(s), and make only a lone hit always certain.",
                        usual.wires())));
    return planning(
        model,
        findings,
        "",
        ArrayRules.warnings(model),
        new Json()
            .put(
                "chosen",
                new Json()
                    .put("kind", kind().name())
                    .put("wiring", model.map().description())
                    .put("wires", model.wires())
                    .put("events", model.guaranteed())));
  }

  /**
   * The fewest wires that make a share of these hits certain. With a link's rate, in bits a clock,
   * it also sizes a FIFO.
   */
  public Planned fromHits(
      HitList recording, double share, OptionalDouble linkRate, double seconds, Progress progress) {
    if (recording.longest() > 0) {
      return fromHeldHits(recording, share, linkRate, progress);
    }
    WiringSearch search = WiringSearch.of(wirings(), recording, share, seconds, progress);
    WiringScore chosen = search.chosen();
    List<String> findings = findings(search, share);
    List<String> shortfalls = new ArrayList<>();
    if (Math.min(chosen.certainShare(), search.losses().heldBack()) < share) {
      shortfalls.add(
          "No "
              + kind().name()
              + " wiring "
              + (limited() ? "within the limits " : "")
              + "makes "
              + HitScore.percent(share)
              + " of the hits certain; this is the largest.");
    }
    ArrayModel model =
        linkRate.isPresent()
            ? withFifo(chosen.model(), recording, linkRate.getAsDouble(), findings, shortfalls)
            : chosen.model();
    HitCensus census = search.census();
    LinkBits link = new LinkBits(model, census.busyClocks(), census.hits(), census.busyClocks(), 0);
    findings.add("The link carries " + link.sentence() + ".");
    Table table = new Table().row("", "wiring", "wires", "k", "certain");
    rows(chosen, "chosen", search.curve(), search.baseline()).forEach(table::row);
    return planning(
        model,
        findings,
        "\n" + table + "\n",
        shortfalls,
        json(chosen, search.baseline(), search.curve(), search.tries(), search.losses())
            .putAll(link.json()));
  }

  private Planned fromHeldHits(
      HitList recording, double share, OptionalDouble linkRate, Progress progress) {
    ArrayModel any =
        kinds.stream().flatMap(this::candidates).findFirst().orElseGet(() -> wirings().next());
    HitCensus census = new HitCensus(any.channels());
    for (HitPass pass = recording.edges(); pass.next(); ) {
      int[] heard = any.heard(pass.channels());
      if (heard.length > 0) {
        census.add(pass.clock(), heard);
      }
    }
    if (census.hits() == 0) {
      throw new InputException("--mask", "masks every hit of the recording");
    }
    List<HeldSearch> tried = new ArrayList<>();
    for (ArrayKind each : kinds) {
      int most =
          tried.stream()
              .filter(one -> one.reaches(share))
              .mapToInt(one -> REACH * one.model().wires())
              .min()
              .orElse(Integer.MAX_VALUE);
      tried.addAll(
          HeldSearch.ladder(
              candidates(each).iterator(), recording, census.hits(), share, most, progress));
    }
    HeldSearch chosen =
        tried.stream()
            .filter(one -> one.reaches(share))
            .min(Comparator.comparingInt(one -> one.model().wires()))
            .orElseGet(
                () ->
                    Collections.max(
                        tried,
                        Comparator.comparingDouble(one -> one.whole() ? one.losses().whole() : 0)));
    LinkBits link =
        new LinkBits(
            chosen.model(),
            chosen.registers(),
            census.hits(),
            census.busyClocks(),
            recording.longest());
    List<String> findings =
        new ArrayList<>(
            List.of(
                Names.format(
                    "The recording has %,d hit(s) of up to %,d clock(s), and at most %,d start in one clock.",
                    census.hits(), recording.longest(), census.loads().lastKey()),
                wiring(chosen.model()),
                Names.format(
                    "%s of its hits are certain in start and duration, for a goal of %s and a margin, on sound wires.",
                    chosen.score().percent(), HitScore.percent(share)),
                "The link carries " + link.sentence() + "."));
    heldBack(chosen.losses()).ifPresent(findings::add);
    if (chosen.model().xor()) {
      findings.add(
          "XOR wires need hits that are in step with the clock, as on a chip or in an FPGA. For a board of diodes, give --kind "
              + Kinds.forArrays(ArrayKind.Role.USUAL).name()
              + ".");
    }
    List<String> shortfalls =
        new ArrayList<>(
            chosen.reaches(share)
                ? List.of()
                : List.of(
                    "No wiring "
                        + (limited() ? "within the limits " : "")
                        + "makes "
                        + HitScore.percent(share)
                        + " of the hits certain; this is the best."));
    List<WiringScore> curve = tried.stream().map(HeldSearch::score).toList();
    Table table = new Table().row("", "wiring", "wires", "k", "certain");
    rows(chosen.score(), "chosen", curve, Optional.empty()).forEach(table::row);
    return planning(
        linkRate.isPresent()
            ? withFifo(chosen.model(), recording, linkRate.getAsDouble(), findings, shortfalls)
            : chosen.model(),
        findings,
        "\n" + table + "\n",
        shortfalls,
        json(chosen.score(), Optional.empty(), curve, tried.size(), chosen.losses())
            .putAll(link.json()));
  }

  private static Json json(
      WiringScore chosen,
      Optional<WiringScore> baseline,
      List<WiringScore> curve,
      int tries,
      PartLosses losses) {
    return new Json()
        .put("chosen", ScoreSheet.json(chosen))
        .put("rows_columns", baseline.map(ScoreSheet::json))
        .put("trade_offs", curve.stream().map(ScoreSheet::json).toList())
        .put("wirings_tried", tries)
        .put("hits", LongStream.of(losses.hits()).sum())
        .put("held_back_hits", losses.heldBackHits())
        .put(
            "held_back_share",
            Optional.of(losses).filter(all -> all.heldBackHits() > 0).map(PartLosses::heldBack));
  }

  private static Optional<String> heldBack(PartLosses losses) {
    return losses.heldBackHits() == 0
        ? Optional.empty()
        : Optional.of(
            Names.format(
                "The last %,d hit(s) were held back, and %s of those are certain.",
                losses.heldBackHits(), HitScore.percent(losses.heldBack())));
  }

  private boolean limited() {
    return fanIn < Long.MAX_VALUE || fanOut < Long.MAX_VALUE;
  }

  /**
   * Those that keep the promise and the limits, by rising wires. Each is made when it is needed.
   */
  private Stream<ArrayModel> candidates(ArrayKind kind) {
    int faults = fixed.count(Key.WIRE_FAULTS, 0, Readout.MOST_FAULTS, 0);
    return kind.variants(ArraySize.of(fixed), fixed.without(Key.WIRE_FAULTS)).stream()
        .filter(variant -> variant.guaranteed() >= events)
        .map(variant -> ArrayRules.model(variant.settings()))
        .map(model -> faults == 0 ? model : model.with(Key.WIRE_FAULTS, faults))
        .filter(model -> model.guaranteed() >= events && ArrayRules.bearsItsFaults(model))
        .filter(
            model ->
                !limited()
                    || (model.fans().out().getMax() <= fanOut
                        && model.fans().inSummary().getMax() <= fanIn));
  }

  /** Those of the last kind; at least one. */
  private Iterator<ArrayModel> wirings() {
    ArraySize size = ArraySize.of(fixed);
    int faults = fixed.count(Key.WIRE_FAULTS, 0, Readout.MOST_FAULTS, 0);
    Iterator<ArrayModel> wirings = candidates(kind()).iterator();
    if (!wirings.hasNext()) {
      throw new InputException(
          "plan",
          Names.format(
                  "no %s wiring of up to %,d wires makes %,d hit(s) among %s certain",
                  kind().name(), CodebookSpec.MAX_REGISTER_BITS, events, size)
              + (faults > 0 ? " with --wire-faults " + faults : "")
              + (limited() ? " within --max-fan-in and --max-fan-out" : ""));
    }
    return wirings;
  }

  /**
   * A wiring among others and the usual one, by rising wires: a label, its construction, wires, k
   * and certain share.
   */
  static List<List<String>> rows(
      WiringScore own, String label, List<WiringScore> others, Optional<WiringScore> baseline) {
    Stream<Map.Entry<String, WiringScore>> labelled =
        Stream.of(
                Stream.of(Map.entry(label, own)),
                others.stream()
                    .filter(
                        other ->
                            !other.model().map().identity().equals(own.model().map().identity()))
                    .map(other -> Map.entry("", other)),
                baseline.stream().map(usual -> Map.entry("rows and columns", usual)))
            .flatMap(part -> part);
    return labelled
        .sorted(Comparator.comparingInt(row -> row.getValue().model().wires()))
        .map(
            row -> {
              WireMap map = row.getValue().model().map();
              return List.of(
                  row.getKey(),
                  map.description(),
                  Names.format("%,d", map.wires()),
                  row.getValue().model().guaranteed() == 0
                      ? ""
                      : Names.format("%,d", row.getValue().model().guaranteed()),
                  row.getValue().percent());
            })
        .toList();
  }

  private static List<String> findings(WiringSearch search, double share) {
    HitCensus census = search.census();
    ArrayModel model = search.chosen().model();

    List<String> findings = new ArrayList<>();
    findings.add(
        Names.format(
            "The recording has %,d hit(s) in %,d busy clock(s), and at most %,d in one.",
            census.hits(), census.busyClocks(), census.loads().lastKey()));
    findings.add(wiring(model));
    findings.add(
        Names.format(
            "%s of this recording's hits are certain, for a goal of %s and a margin; %,d wirings with no more wires were tried. A busier recording needs more.",
            search.chosen().percent(), HitScore.percent(share), search.tries()));
    for (String heldBack : heldBack(search.losses()).stream().toList()) {
      findings.add(
          heldBack
              + (search.turnedDown() > 0
                  ? Names.format(
                      " They ruled out %,d smaller wiring(s), so the hits may be getting more crowded; check this one on a later recording.",
                      search.turnedDown())
                  : ""));
    }
    if (model.readout().faults() > 0) {
      findings.add(
          Names.format(
              "That is with the %d wire(s) stuck that did most harm on a sample, high or low. The other wirings below have sound wires.",
              model.readout().faults()));
    }
    if (model.wires() >= model.channels()) {
      findings.add(
          "Sharing wires does not pay here. A lower --certain, a shorter --clock or a higher --threshold may change that.");
    }
    return findings;
  }

  private static ArrayModel withFifo(
      ArrayModel model,
      HitList recording,
      double rate,
      List<String> findings,
      List<String> shortfalls) {
    long depth = LinkQueue.depth(model, recording, rate);
    if (depth > RtlOptions.MAX_FIFO_DEPTH) {
      shortfalls.add(
          Names.format(
              "A link of %s bits a clock is too slow: the deepest FIFO still loses clocks of this recording.",
              Names.number(rate)));
    } else {
      findings.add(
          Names.format(
              "On a link of %s bits a clock, a FIFO of %,d registers loses nothing of this recording.",
              Names.number(rate), depth));
    }
    return ArrayRules.model(
        model.design().settings().with(Key.FIFO_DEPTH, Math.min(depth, RtlOptions.MAX_FIFO_DEPTH)));
  }

  private static String wiring(ArrayModel model) {
    return Names.format(
        "%s share %,d wire(s): %s. %s up to %,d %s(s)%s, every hit is certain.",
        model.design().size(),
        model.wires(),
        model.map().description(),
        model.readout().held() && !model.xor() ? "With" : "In a clock with",
        model.guaranteed(),
        model.readout().held() && model.xor() ? "change" : "hit",
        model.readout().held() && !model.xor() ? " high at once" : "");
  }

  private static Planned planning(
      ArrayModel model, List<String> found, String table, List<String> shortfalls, Json json) {
    List<String> findings = new ArrayList<>(found);
    if (model.rtl().outputBits() > 0 && !model.rtl().stamped()) {
      findings.add(
          "With --timestamp port, a checksum guards each packet's time, and decode goes on after a reset.");
    }
    String comments =
        Stream.concat(findings.stream(), shortfalls.stream())
            .map(line -> "# " + line + "\n")
            .collect(Collectors.joining());
    return new Planned(
        Optional.of(
            "# Written by squats plan.\n"
                + comments
                + DesignFile.text(model.design().settings().with(Key.FORMAT, DesignRules.FORMAT))),
        new Outcome(
            shortfalls.isEmpty(),
            Stream.of(findings, List.of(table), shortfalls)
                .flatMap(List::stream)
                .collect(Collectors.joining("\n"))
                .strip(),
            json.put("fifo_depth", model.design().rtl().fifoDepth())
                .put("findings", findings)
                .put("shortfalls", shortfalls)));
  }
}
