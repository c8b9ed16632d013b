package squats.job;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import squats.io.recording.Column;
import squats.io.recording.ColumnSummary;
import squats.io.recording.Signal;
import squats.util.Json;
import squats.util.Names;
import squats.util.Outcome;
import squats.util.Progress;
import squats.util.Table;

/** Reads a recording through, and says what was read and what was passed over. */
public final class Inspection {
  private Inspection() {}

  public static Outcome of(Signal signal, Progress progress) {
    List<Column> read = new ArrayList<>();
    List<ColumnSummary> summaries = new ArrayList<>();
    Set<String> notes = new LinkedHashSet<>();
    for (Signal part : signal.parts()) {
      List<ColumnSummary> own =
          Stream.generate(ColumnSummary::new).limit(part.columns().size()).toList();
      notes.addAll(
          part.forEach(
              (block, count) -> {
                for (int c = 0; c < block.length; c++) {
                  own.get(c).add(block[c], count);
                }
                progress.update("reading", own.get(0).count(), 0);
              }));
      read.addAll(part.columns());
      summaries.addAll(own);
    }
    List<String> passedOver = List.copyOf(notes);
    List<Json> columns =
        IntStream.range(0, summaries.size())
            .mapToObj(c -> json(read.get(c), summaries.get(c)))
            .toList();
    Json json =
        new Json()
            .put("format", signal.format())
            .put("columns", columns)
            .put("passed_over", passedOver);
    signal.rate().ifPresent(rate -> json.put("sample_rate", rate));
    return new Outcome(true, text(signal, read, summaries, passedOver), json);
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
      Signal signal, List<Column> read, List<ColumnSummary> summaries, List<String> passedOver) {
    Map<String, String> lines = new LinkedHashMap<>();
    lines.put("format", signal.format());
    signal
        .rate()
        .ifPresent(
            rate -> lines.put("rate", Names.format("%s samples a second", Names.number(rate))));
    for (int c = 0; c < summaries.size(); c++) {
      ColumnSummary summary = summaries.get(c);
      lines.put(
          read.get(c).toString(),
          Names.format(
              "%,d sample(s), first %s, from %s to %s, mean %.6g",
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
