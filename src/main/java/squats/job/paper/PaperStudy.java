package squats.job.paper;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import squats.io.results.Csv;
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
  public record Shown(String name, String caption, Templates.Markup svg) {}

  /** Drafts all files, having first made sure that none is in the way. The caller commits them. */
  public static void write(Effort effort, int threads, Progress progress, OutputDirectory out) {
    Experiments experiments = new Experiments(effort);
    List<Experiment> planned = experiments.all();
    List<Figure> bounds = BoundFigures.all();
    out.check(PAGE, TABLE);
    out.check(
        Stream.concat(planned.stream().map(Experiment::name), bounds.stream().map(Figure::name))
            .flatMap(name -> Stream.of(name + ".svg", name + ".csv"))
            .toArray(String[]::new));
    Results results = new Results(planned, effort, threads, progress);
    List<Shown> shown = new ArrayList<>();
    for (Figure figure :
        Stream.concat(planned.stream().map(e -> e.figure(results)), bounds.stream()).toList()) {
      String svg = figure.chart().svg();
      out.write(figure.name() + ".svg", svg);
      out.write(figure.name() + ".csv", figure.csv());
      shown.add(new Shown(figure.name(), figure.caption(), new Templates.Markup(svg)));
    }
    List<Claims.Claim> claims = Claims.of(results, experiments);
    out.write(
        TABLE,
        claims.stream()
            .map(c -> Csv.row(c.quantity(), c.paper(), c.measured(), c.remark()))
            .collect(Collectors.joining("", "quantity,paper,measured,remark\n", "")));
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
                claims,
                "figures",
                shown)));
  }
}
