package squats.io.hits;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import squats.error.InputException;
import squats.io.recording.Column;
import squats.io.recording.Signal;
import squats.util.Names;

/** Finds a hit list's columns: time and channel, or time, x and y. */
final class HitColumns {
  private static final String UNIT = "( ?([munpf\\u00b5]?s|sec|ticks?|clocks?|cycles?|raw))?";
  private static final String NUMBER = "( ?(id|no|nr|num|number|index|idx))?";
  private static final Pattern TIME =
      Pattern.compile(
          "((hit |spike )?(t|time|time ?stamp|ts|toa|time of arrival)|bunch|clock|clk|tick|cycle|frame)s?"
              + NUMBER
              + UNIT);
  private static final Pattern EVENT = Pattern.compile("(event|evt)" + NUMBER);

  /** A collider's count of bunches, which starts again on each turn of the ring. */
  private static final Pattern CROSSING = Pattern.compile("(bx|bcid)s?" + NUMBER + UNIT);

  private static final Pattern CHANNEL =
      Pattern.compile("(channel|chan|ch|pixel|pix|sensor|pmt|strip|spike clusters)" + NUMBER);
  private static final Pattern X =
      Pattern.compile("((pixel|pix) ?)?(x|col|column)( ?(pixel|pix))?" + NUMBER);
  private static final Pattern Y =
      Pattern.compile("((pixel|pix) ?)?(y|row)( ?(pixel|pix))?" + NUMBER);

  private static final Pattern DURATION =
      Pattern.compile("(hit |pulse )?(tot|time over threshold|duration|dur|width|length)" + UNIT);

  private HitColumns() {}

  /** The name of a column that looks like a hit's length. */
  static Optional<String> duration(Signal table) {
    return table.columns().stream()
        .map(Column::name)
        .filter(name -> DURATION.matcher(words(name)).matches())
        .findFirst();
  }

  /** The chosen columns, and then that of the lengths. */
  static Signal withDuration(Signal table, Signal chosen, String named) {
    Signal all =
        table.select(
            Stream.concat(
                    chosen.columns().stream().map(column -> "col:" + column.position()),
                    Stream.of(named))
                .toList());
    if (all.columns().size() != chosen.columns().size() + 1
        || Set.copyOf(all.columns()).size() < all.columns().size()) {
      throw new InputException("--duration", "must be one column besides " + chosen.listing());
    }
    return all;
  }

  /** The named columns; without names, those whose headings leave no doubt. */
  static Signal select(Signal table, List<String> named) {
    refuseRagged(table, named);
    List<String> wanted = named;
    if (named.isEmpty()) {
      List<String> times =
          Stream.of(TIME, EVENT, CROSSING)
              .map(kind -> matching(table, kind))
              .filter(found -> !found.isEmpty())
              .findFirst()
              .orElse(List.of());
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

  /** Whether a column is named as a counter that wraps. */
  static boolean wraps(Column time) {
    return CROSSING.matcher(words(time.name())).matches();
  }

  /** NWB lists the times of one unit after another, and where each unit's end. */
  private static void refuseRagged(Signal table, List<String> named) {
    List<String> names = table.columns().stream().map(Column::name).toList();
    for (String name : names) {
      if (name.endsWith("times")
          && names.contains(name + "_index")
          && (named.isEmpty()
              ? matching(table, CHANNEL).isEmpty()
              : named.contains(name + "_index") || named.contains("id"))) {
        throw new InputException(
            table.name(),
            "lists the times of one unit after another, and has no column of channels. With "
                + Names.quote(name)
                + " and "
                + Names.quote(name + "_index")
                + " as times and index, save one in Python: numpy.savez(\"hits.npz\", time=times, channel=numpy.searchsorted(index, numpy.arange(len(times)), \"right\"))");
      }
    }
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
