package squats.devices.array;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import squats.io.hits.HitList;
import squats.io.hits.HitPass;
import squats.model.array.ArraySize;
import squats.util.Json;
import squats.util.Names;
import squats.util.Outcome;
import squats.util.Table;

/**
 * Reads an array's hits through, and says how crowded its clocks are and which channels are hot.
 */
public final class HitInspection {
  private static final int HOT_CHANNELS = 10;
  private static final int SINGLE_ROWS = 8;

  /**
   * A channel with this many times the mean of those that were hit, and with many hits, is worth
   * masking.
   */
  private static final int HOT = 20;

  private HitInspection() {}

  public static Outcome of(HitList recording, ArraySize size) {
    HitCensus census = new HitCensus(size.channels());
    recording.forEach(census::add);
    long active = census.activeChannels();
    double mean = (double) census.hits() / (double) active;
    List<Integer> hottest = census.hottest(HOT_CHANNELS);
    Map<String, String> lines = new LinkedHashMap<>();
    lines.put("array", size + Names.format(", of which %,d were hit", active));
    lines.put(
        "hits",
        Names.format(
            "%,d, and %,d repeats within a clock",
            census.hits(), recording.rows() - census.hits()));
    lines.put(
        "clocks",
        Names.format(
            "%,d busy ones, from %d to %d",
            census.busyClocks(), census.firstClock(), census.lastClock()));
    if (recording.longest() > 0) {
      lines.put("durations", durations(recording));
    }
    Table channels = new Table().row("hottest channels", "hits", "times the mean");
    hottest.forEach(
        channel ->
            channels.row(
                size.describe(channel),
                Names.format("%,d", census.hitsOn(channel)),
                Names.format("%,.1f", (double) census.hitsOn(channel) / mean)));
    List<Integer> hot =
        hottest.stream().filter(channel -> (double) census.hitsOn(channel) > HOT * mean).toList();
    return new Outcome(
        true,
        Table.labelled(lines)
            + "\n\n"
            + loads(census)
            + "\n\n"
            + channels
            + (hot.isEmpty()
                ? ""
                : "\nhint: if they are noisy, leave them out with array.masked = "
                    + hot
                    + " in the design, or with plan --mask"),
        new Json()
            .put("array", new Json().put("columns", size.columns()).put("rows", size.rows()))
            .put("rows", recording.rows())
            .put("hits", census.hits())
            .put("busy_clocks", census.busyClocks())
            .put("first_clock", census.firstClock())
            .put("last_clock", census.lastClock())
            .put("channels_hit", active)
            .put(
                "hits_per_clock",
                census.loads().entrySet().stream()
                    .map(
                        load ->
                            new Json().put("hits", load.getKey()).put("clocks", load.getValue()))
                    .toList())
            .put(
                "hottest",
                hottest.stream()
                    .map(
                        channel ->
                            new Json().put("channel", channel).put("hits", census.hitsOn(channel)))
                    .toList())
            .put("notes", recording.notes())
            .put("warnings", recording.warnings()));
  }

  private static String durations(HitList recording) {
    long high = 0;
    long most = 0;
    for (HitPass pass = recording.edges(); pass.next(); ) {
      high += pass.channels().length - pass.falls().length;
      most = Math.max(most, high);
    }
    return Names.format(
        "up to %,d clock(s); up to %,d channel(s) are high at once", recording.longest(), most);
  }

  /** A row for each small count, then one for each doubling. */
  private static Table loads(HitCensus census) {
    Table table = new Table().row("hits in a clock", "clocks", "share of hits, up to here");
    long hits = 0;
    for (int first = 1, last; first <= census.loads().lastKey(); first = last + 1) {
      last = Math.min(census.loads().lastKey(), first <= SINGLE_ROWS ? first : 2 * first - 2);
      Map<Integer, Long> part = census.loads().subMap(first, true, last, true);
      hits += part.entrySet().stream().mapToLong(load -> load.getKey() * load.getValue()).sum();
      if (hits == 0) {
        continue;
      }
      table.row(
          first == last ? first : first + " to " + last,
          Names.format("%,d", part.values().stream().mapToLong(clocks -> clocks).sum()),
          HitScore.percent((double) hits / (double) census.hits()));
    }
    return table;
  }
}
