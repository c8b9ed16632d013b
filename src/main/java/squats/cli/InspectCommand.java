package squats.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;
import squats.base.Names;
import squats.files.Input;
import squats.signal.Column;
import squats.signal.ColumnSummary;
import squats.signal.Signal;

@Command(
    name = "inspect",
    description = "Show what is read from a signal file, and what is passed over.",
    footer = "  squats inspect scope.csv")
final class InspectCommand implements Callable<Integer> {
  @ParentCommand Main main;

  @Parameters(paramLabel = "SIGNAL", description = "The recording; - is standard input.")
  Path signalFile;

  @Option(names = "--json", description = "Print JSON.")
  boolean json;

  @Mixin SignalOptions signalOptions;

  @Override
  public Integer call() {
    try (Input input = main.terminal.open(signalFile)) {
      Signal signal = signalOptions.open(input);
      List<ColumnSummary> summaries =
          Stream.generate(ColumnSummary::new).limit(signal.columns().size()).toList();
      List<String> passedOver =
          signal.forEach(
              (block, count) -> {
                for (int c = 0; c < block.length; c++) {
                  summaries.get(c).add(block[c], count);
                }
                main.terminal.update("reading", summaries.get(0).count(), 0);
              });
      if (json) {
        main.terminal.json(figures(signal, summaries, passedOver));
      } else {
        main.terminal.result(text(signal, summaries, passedOver));
      }
    }
    return Main.DONE;
  }

  private static Map<String, Object> figures(
      Signal signal, List<ColumnSummary> summaries, List<String> passedOver) {
    List<Map<String, Object>> columns = new ArrayList<>();
    for (int c = 0; c < summaries.size(); c++) {
      Column column = signal.columns().get(c);
      ColumnSummary summary = summaries.get(c);
      Map<String, Object> figures = new LinkedHashMap<>();
      figures.put("name", column.name());
      figures.put("position", column.position());
      figures.put("count", summary.count());
      figures.put("first", summary.first());
      figures.put("min", summary.min());
      figures.put("max", summary.max());
      figures.put("sum", summary.sum());
      figures.put("whole_numbers", summary.whole());
      columns.add(figures);
    }
    Map<String, Object> all = new LinkedHashMap<>();
    all.put("format", signal.format());
    all.put("columns", columns);
    all.put("passed_over", passedOver);
    return all;
  }

  private static String text(
      Signal signal, List<ColumnSummary> summaries, List<String> passedOver) {
    Map<String, String> lines = new LinkedHashMap<>();
    lines.put("format", signal.format());
    for (int c = 0; c < summaries.size(); c++) {
      ColumnSummary summary = summaries.get(c);
      lines.put(
          signal.columns().get(c).toString(),
          Names.format(
              "%,d samples, first %s, from %s to %s, mean %.6g",
              summary.count(),
              Names.number(summary.first()),
              Names.number(summary.min()),
              Names.number(summary.max()),
              summary.sum() / summary.count()));
    }
    return Terminal.labelled(lines)
        + passedOver.stream().map(note -> "\npassed over: " + note).collect(Collectors.joining());
  }
}
