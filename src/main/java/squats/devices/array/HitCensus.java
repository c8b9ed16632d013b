package squats.devices.array;

import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** Counts a recording's hits by clock and by channel. */
public final class HitCensus {
  private final NavigableMap<Integer, Long> loads = new TreeMap<>();
  private final long[] byChannel;
  private long hits;
  private long busyClocks;
  private long first;
  private long last;

  public HitCensus(int channels) {
    byChannel = new long[channels];
  }

  /** Clocks come in order, each with at least one hit. */
  public void add(long clock, int[] channels) {
    first = busyClocks++ == 0 ? clock : first;
    last = clock;
    hits += channels.length;
    loads.merge(channels.length, 1L, Long::sum);
    for (int channel : channels) {
      byChannel[channel]++;
    }
  }

  public long hits() {
    return hits;
  }

  public long busyClocks() {
    return busyClocks;
  }

  public long firstClock() {
    return first;
  }

  public long lastClock() {
    return last;
  }

  /** For each number of hits, the clocks that have so many. */
  public NavigableMap<Integer, Long> loads() {
    return loads;
  }

  public long hitsOn(int channel) {
    return byChannel[channel];
  }

  /** The channels that were ever hit. */
  public long activeChannels() {
    return LongStream.of(byChannel).filter(count -> count > 0).count();
  }

  /** Up to so many channels, the one with most hits first. */
  public List<Integer> hottest(int most) {
    return IntStream.range(0, byChannel.length)
        .filter(channel -> byChannel[channel] > 0)
        .boxed()
        .sorted(Comparator.comparingLong((Integer channel) -> byChannel[channel]).reversed())
        .limit(most)
        .toList();
  }
}
