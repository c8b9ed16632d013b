package squats.devices.array;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.NavigableMap;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import squats.devices.base.Bar;
import squats.devices.base.Finding;
import squats.devices.base.Provenance;
import squats.hardware.cosim.Verdict;
import squats.io.hits.HitList;
import squats.io.results.Chart;
import squats.io.template.Templates;
import squats.model.array.ArrayModel;
import squats.model.array.ArraySize;
import squats.model.array.HitDecoder;
import squats.model.array.Hits;
import squats.model.decode.Status;
import squats.model.family.ArrayRules;
import squats.util.Names;

/** The HTML page of an array's run: one file that needs nothing else, of bounded size. */
record ArrayReport(HitReview review, HitList recording, Verdict verdict, List<String> troubles) {
  private static final int HOT_CHANNELS = 5;
  private static final int MOST_BARS = 16;

  String render(Provenance provenance) {
    ScoreSheet sheet = review.sheet();
    ArrayModel model = sheet.model();
    ArraySize size = model.design().size();
    HitCensus census = review.census();
    long[][] cells = ArrayPicture.cells(size, census);
    LongSummaryStatistics range =
        Stream.of(cells)
            .flatMapToLong(LongStream::of)
            .filter(count -> count > 0)
            .summaryStatistics();
    List<WiringScore> curve = review.curve();
    Map<String, Object> page = new HashMap<>();
    page.put("design", model.design());
    page.put("signal", recording.name());
    page.put("extent", size + "; hits: " + review.extent(recording));
    page.put("findings", findings(sheet));
    page.put(
        "notes",
        Stream.of(
                Stream.of(review.damage(recording))
                    .filter(text -> !text.isEmpty())
                    .map(text -> "Broken on purpose: " + text),
                troubles.stream(),
                ArrayRules.warnings(model).stream())
            .flatMap(notes -> notes)
            .toList());
    page.put("k", model.guaranteed());
    page.put("map", ArrayPicture.map(size, cells, range));
    page.put("range", range);
    page.put("cell", ArrayPicture.cell(size));
    page.put(
        "hottest",
        census.hottest(HOT_CHANNELS).stream()
            .map(
                channel ->
                    List.of(size.describe(channel), Names.format("%,d", census.hitsOn(channel))))
            .toList());
    page.put("loads", loads(census.loads(), model.design().events()));
    page.put("example", review.example().map(example -> panels(sheet, example)).orElse(List.of()));
    page.put("exampleClock", review.example().map(HitReview.Example::clock).orElse(0L));
    page.put(
        "exampleHits",
        Names.count(review.example().map(example -> example.truth().length).orElse(0), "hit"));
    page.put(
        "spectrum",
        review.spectrum().chart().map(chart -> new Templates.Markup(chart.svg())).stream()
            .toList());
    page.put("held", model.readout().held());
    page.put("xor", model.xor());
    page.put("curve", new Templates.Markup(chart(sheet, curve).svg()));
    page.put("wirings", wirings(sheet, curve));
    page.put("facts", ArrayFacts.of(new ArrayHardware(model)));
    page.put(
        "reading",
        String.join("; ", recording.notes())
            + recording.warnings().stream()
                .map(doubt -> ". Warning: " + doubt)
                .collect(Collectors.joining()));
    page.put("cosim", verdict.sentence());
    page.put("tools", provenance.version() + ", Java " + Runtime.version());
    page.put("command", provenance.command());
    page.put(
        "style",
        new Templates.Markup(
            Templates.resource("templates/report/report.css")
                + Templates.resource("templates/report/array.css")));
    return Templates.render("report/array.html", page);
  }

  private List<Finding> findings(ScoreSheet sheet) {
    HitScore score = sheet.score();
    return List.of(
        Finding.hardware(verdict, "these hits"),
        new Finding(
            score.hits() > 0 && score.certainShare() >= 0.95 ? "good" : "warn",
            score.hits() == 0
                ? "Every hit is masked"
                : Names.format(
                    "%s of hits certain%s, on %,d wire(s)",
                    HitScore.percent(score.certainShare()),
                    sheet.model().readout().held() ? " in start and duration" : "",
                    sheet.model().wires()),
            Names.format("%,d of %,d.", score.certain(), score.hits())
                + sheet
                    .baseline()
                    .map(
                        usual ->
                            Names.format(
                                " Rows and columns take %,d wire(s) for %s.",
                                usual.model().wires(), usual.percent()))
                    .orElse("")),
        new Finding(
            score.keepsItsPromises() ? "good" : "bad",
            score.keepsItsPromises()
                ? "No certain hit is false"
                : Names.format("%,d false and %,d missed hits", score.falseHits(), score.missed()),
            Names.format(
                "%,d more are listed as possible, beside %,d channels that were not hit. %,d are left out of clocks that are too crowded to list, or inconsistent.",
                score.possible(), score.ghosts(), score.givenUp())));
  }

  /** A bar for each count up to past k, and one for each doubling from there. */
  private static List<Bar> loads(NavigableMap<Integer, Long> loads, int k) {
    Map<String, Long> bins = new LinkedHashMap<>();
    Map<String, String> styles = new HashMap<>();
    int step = (k + MOST_BARS / 2 - 1) / (MOST_BARS / 2);
    for (int first = 1, last; first <= Math.max(k, loads.lastKey()); first = last + 1) {
      last =
          first <= k
              ? Math.min(k, first + step - 1)
              : first <= k + 4 * step ? first + step - 1 : 2 * first - 2;
      String label =
          first == last ? Names.format("%,d", first) : Names.format("%,d–%,d", first, last);
      bins.put(
          label,
          loads.subMap(first, true, last, true).values().stream().mapToLong(count -> count).sum());
      styles.put(label, last > k ? "over" : last == k ? "limit" : "");
    }
    long most = Collections.max(bins.values());
    return bins.entrySet().stream()
        .map(
            bin ->
                new Bar(
                    bin.getKey(),
                    Bar.percent(bin.getValue(), most),
                    Names.format("%,d", bin.getValue()),
                    styles.getOrDefault(bin.getKey(), "")))
        .toList();
  }

  /**
   * For this wiring and the usual one: a title, a caption and a picture of the same part of the
   * array.
   */
  private static List<List<Object>> panels(ScoreSheet sheet, HitReview.Example example) {
    ArraySize size = sheet.model().design().size();
    Map<String, Hits> views = new LinkedHashMap<>();
    views.put(Names.format("This wiring, %,d wire(s)", sheet.model().wires()), example.decoded());
    example
        .usual()
        .ifPresent(
            hits ->
                views.put(
                    Names.format(
                        "Rows and columns, %,d wire(s)",
                        sheet.baseline().orElseThrow().model().wires()),
                    hits));
    ArrayPicture part =
        ArrayPicture.around(
            size,
            IntStream.concat(
                    IntStream.of(example.truth()),
                    views.values().stream().flatMapToInt(hits -> IntStream.of(hits.channels())))
                .toArray());
    return views.entrySet().stream()
        .map(
            view ->
                List.<Object>of(
                    view.getKey(),
                    caption(view.getValue()),
                    part.marked(size, example.truth(), view.getValue())))
        .toList();
  }

  private static String caption(Hits hits) {
    return Names.format("%,d certain, and ", hits.certainCount())
        + (hits.status() == Status.GAVE_UP
            ? Names.format("over %,d possible, which are not listed", HitDecoder.MOST_POSSIBLE)
            : Names.format("%,d more possible", hits.channels().length - hits.certainCount()));
  }

  private static Chart chart(ScoreSheet sheet, List<WiringScore> curve) {
    List<Chart.Series> series = new ArrayList<>();
    series.add(
        new Chart.Series(
            "fewest wires for each k",
            Chart.Style.LINE,
            curve.stream().map(ArrayReport::point).toList()));
    sheet
        .baseline()
        .ifPresent(
            usual ->
                series.add(
                    new Chart.Series(
                        "rows and columns", Chart.Style.POINTS, List.of(point(usual)))));
    series.add(
        new Chart.Series(
            "this design",
            Chart.Style.POINTS,
            List.of(point(WiringScore.of(sheet.model(), sheet.score()))),
            OptionalInt.of(6)));
    return new Chart(
        "Wires against certain hits",
        new Chart.Axis("wires", false),
        new Chart.Axis("certain hits (%)", false),
        series);
  }

  private static Chart.Point point(WiringScore tried) {
    return new Chart.Point(tried.model().wires(), 100 * tried.certainShare());
  }

  private static List<List<String>> wirings(ScoreSheet sheet, List<WiringScore> curve) {
    return WiringPlanner.rows(
        WiringScore.of(sheet.model(), sheet.score()), "this design", curve, sheet.baseline());
  }
}
