package squats.io.hits;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import squats.error.InputException;
import squats.io.recording.Signal;

/** Finds a hit list's columns: time and channel, or time, x and y. */
final class HitColumns {
  private static final String UNIT = "( ?([munpf\\u00b5]?s|sec|ticks?|clocks?|cycles?|raw))?";
  private static final String NUMBER = "( ?(id|no|nr|num|number|index|idx))?";
  private static final Pattern TIME =
      Pattern.compile(
          "((hit )?(t|time|time ?stamp|ts|toa|time of arrival)|bunch|bx|bcid|clock|clk|tick|cycle|frame)s?"
              + NUMBER
              + UNIT);
  private static final Pattern CHANNEL =
      Pattern.compile("(channel|chan|ch|pixel|pix|sensor|pmt|strip)" + NUMBER);
  private static final Pattern X =
      Pattern.compile("((pixel|pix) ?)?(x|col|column)( ?(pixel|pix))?" + NUMBER);
  private static final Pattern Y =
      Pattern.compile("((pixel|pix) ?)?(y|row)( ?(pixel|pix))?" + NUMBER);

  private HitColumns() {}

  /** The named columns; without names, those whose headings leave no doubt. */
  static Signal select(Signal table, List<String> named) {
    List<String> wanted = named;
    if (named.isEmpty()) {
      List<String> times = matching(table, TIME);
      List<String> channels = matching(table, CHANNEL);
      List<String> xs = matching(table, X);
      List<String> ys = matching(table, Y);
      boolean numbered = channels.size() == 1 && xs.isEmpty() && ys.isEmpty();
      boolean placed = channels.isEmpty() && xs.size() == 1 && ys.size() == 1;
      if (times.size() != 1 || !(numbered || placed)) {
        throw new InputException(
            table.name(),
            "the headings do not say which columns are the time and the channel; give --hits TIME,CHANNEL or --hits TIME,X,Y from "
                + table.listing()
                + ". For a recording with a column for each channel, give --threshold");
      }
      wanted =
          numbered
              ? List.of(times.get(0), channels.get(0))
              : List.of(times.get(0), xs.get(0), ys.get(0));
    }
    Signal chosen = table.select(wanted);
    if (wanted.size() < 2
        || wanted.size() > 3
        || Set.copyOf(chosen.columns()).size() < wanted.size()) {
      throw new InputException(
          "--hits",
          "must be TIME,CHANNEL or TIME,X,Y: two or three different columns of " + table.listing());
    }
    return chosen;
  }

  private static List<String> matching(Signal table, Pattern pattern) {
    return table.columns().stream()
        // A table without headings gives its columns such names.
        .filter(column -> !column.name().matches("(column|channel) " + column.position()))
        .filter(column -> pattern.matcher(words(column.name())).matches())
        .map(column -> "col:" + column.position())
        .toList();
  }

  private static String words(String heading) {
    return heading.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{N}]+", " ").strip();
  }
}
