package squats.job.paper;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import squats.io.safe.OutputDirectory;
import squats.io.template.Templates;
import squats.util.Names;
import squats.util.Progress;

/** Runs the study and writes its page, with an SVG and a CSV for each figure. */
public final class PaperStudy {
  public static final String PAGE = "paper.html";
  private static final String TABLE = "claims.csv";

  private PaperStudy() {}

  /** A figure as the page shows it. */
  public record Shown(String name, String finding, String caption, Templates.Markup svg) {}

  /** A claim as the page shows it. */
  public record Row(
      String quantity,
      String paper,
      String rule,
      String measured,
      String details,
      String style,
      String verdict) {
    private static Row of(Claim claim) {
      return new Row(
          claim.quantity(),
          claim.paper(),
          claim.rule(),
          claim.reading().text(),
          claim.details(),
          Names.of(claim.verdict()),
          claim.verdict().text());
    }
  }

  /** Drafts all files, having first made sure that none is in the way. The caller commits them. */
  public static void write(Effort effort, int threads, Progress progress, OutputDirectory out) {
    Experiments experiments = new Experiments(effort);
    List<Experiment> planned = experiments.all();
    List<Figure> bounds = BoundFigures.all();
    out.check(
        PAGE,
        TABLE,
        FlipFigure.NAME + ".svg",
        FlipFigure.NAME + ".csv",
        LevelFigure.NAME + ".svg",
        LevelFigure.NAME + ".csv");
    out.check(
        Stream.concat(planned.stream().map(Experiment::name), bounds.stream().map(Figure::name))
            .flatMap(name -> Stream.of(name + ".svg", name + ".csv"))
            .toArray(String[]::new));
    Results results = new Results(planned, effort, threads, progress);
    List<Figure> figures = new ArrayList<>(planned.stream().map(e -> e.figure(results)).toList());
    // The clean link opens the page, with the link that flips bits beside it.
    figures.add(1, FlipFigure.of(FlipTrials.measure(effort, threads, progress)));
    figures.add(LevelFigure.of(effort, threads, progress));
    figures.addAll(bounds);
    List<Shown> shown = new ArrayList<>();
    for (Figure figure : figures) {
      String svg = figure.chart().svg();
      out.write(figure.name() + ".svg", svg);
      out.write(figure.name() + ".csv", figure.csv());
      shown.add(
          new Shown(figure.name(), figure.finding(), figure.caption(), new Templates.Markup(svg)));
    }
    List<Claim> claims = Claims.of(results, experiments);
    out.write(
        TABLE, claims.stream().map(Claim::csv).collect(Collectors.joining("", Claim.HEADER, "")));
    out.write(
        PAGE,
        Templates.render(
            "report/paper.html",
            Map.of(
                "quick",
                effort.quick(),
                "codewords",
                Names.format("%,d", effort.codewords()),
                "claims",
                claims.stream().map(Row::of).toList(),
                "factor",
                ClaimRule.FACTOR,
                "figures",
                shown)));
  }
}
