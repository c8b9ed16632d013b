package squats.paper;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import squats.base.Names;
import squats.files.OutputDirectory;
import squats.job.Progress;
import squats.render.Templates;

/** Runs the study and writes its page, with an SVG and a CSV for each figure. */
public final class Study {
  public static final String PAGE = "paper.html";
  private static final String TABLE = "claims.csv";

  private Study() {}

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
            .map(Study::line)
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

  private static String line(Claims.Claim claim) {
    return Stream.of(claim.quantity(), claim.paper(), claim.measured(), claim.remark())
        .map(cell -> cell.replace("\"", "\"\""))
        .collect(Collectors.joining("\",\"", "\"", "\"\n"));
  }
}
