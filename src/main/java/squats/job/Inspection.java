package squats.job;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import squats.io.recording.Column;
import squats.io.recording.ColumnSummary;
import squats.io.recording.Signal;
import squats.util.Json;
import squats.util.Names;
import squats.util.Progress;
import squats.util.Table;

/** Reads a recording through, and says what was read and what was passed over. */
public final class Inspection {
  private Inspection() {}

  public static Outcome of(Signal signal, Progress progress) {
    List<ColumnSummary> summaries =
        Stream.generate(ColumnSummary::new).limit(signal.columns().size()).toList();
    List<String> passedOver =
        signal.forEach(
            (block, count) -> {
              for (int c = 0; c < block.length; c++) {
                summaries.get(c).add(block[c], count);
              }
              progress.update("reading", summaries.get(0).count(), 0);
            });
    List<Json> columns =
        IntStream.range(0, summaries.size())
            .mapToObj(c -> json(signal.columns().get(c), summaries.get(c)))
            .toList();
    return new Checked(
        true,
        text(signal, summaries, passedOver),
        new Json()
            .put("format", signal.format())
            .put("columns", columns)
            .put("passed_over", passedOver));
  }

  private static Json json(Column column, ColumnSummary summary) {
    return new Json()
        .put("name", column.name())
        .put("position", column.position())
        .put("count", summary.count())
        .put("first", summary.first())
        .put("min", summary.min())
        .put("max", summary.max())
        .put("sum", summary.sum())
        .put("whole_numbers", summary.whole());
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
    return Table.labelled(lines)
        + passedOver.stream().map(note -> "\npassed over: " + note).collect(Collectors.joining());
  }
}
