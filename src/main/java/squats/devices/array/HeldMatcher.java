package squats.devices.array;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.apache.commons.lang3.ObjectUtils;
import squats.model.array.ArrayModel;
import squats.model.array.Hits;

/**
 * Scores held hits. A certain row must have the start and the end of a true hit, each to within the
 * skew. Any other row counts for the hits that it touches.
 */
final class HeldMatcher implements RowScoring {
  /** Rows come late, and so many of the hits that have ended wait for them. */
  private static final int MOST_KEPT = 100_000;

  private final ArrayModel model;
  private final Playback playback;
  private final HitScore score;
  private final Consumer<Playback.Tick> seen;
  private final DurationSpectrum spectrum;
  private final int skew;
  private final Deque<Playback.Stay> kept = new ArrayDeque<>();
  private final Map<Integer, Deque<Playback.Stay>> byChannel = new HashMap<>();

  /**
   * From the first clock of each stretch whose hits cannot be listed, to the clock after its last.
   */
  private final NavigableMap<Long, Long> unlisted = new TreeMap<>();

  private Optional<Playback.Tick> next;

  /** {@code seen} gets each clock of the recording in which a hit starts, once. */
  HeldMatcher(
      ArrayModel model,
      Playback playback,
      HitScore score,
      Consumer<Playback.Tick> seen,
      DurationSpectrum spectrum) {
    this.model = model;
    this.playback = playback;
    this.score = score;
    this.seen = seen;
    this.spectrum = spectrum;
    skew = model.readout().skew();
    next = playback.next();
  }

  @Override
  public int[] add(long clock, Hits decoded) {
    long end = clock + decoded.span();
    advance(end + skew);
    score.statuses().add(decoded.status());
    if (decoded.channels().length == 0) {
      unlisted.merge(clock, end, Math::max);
      if (unlisted.size() > MOST_KEPT) {
        unlisted.pollFirstEntry();
      }
    } else if (decoded.certain()[0]) {
      spectrum.decoded(decoded.span());
      score.row(true, proves(touched(decoded.channels()[0], clock, end), clock, end));
    } else {
      List<Playback.Stay> touched = touched(decoded.channels()[0], clock, end);
      touched.forEach(stay -> stay.fate = ObjectUtils.max(stay.fate, HitScore.Fate.LISTED));
      score.row(false, !touched.isEmpty());
    }
    return new int[0];
  }

  @Override
  public void finish() {
    advance(Long.MAX_VALUE);
    kept.forEach(this::settle);
  }

  /** The earliest first. */
  private List<Playback.Stay> touched(int channel, long start, long end) {
    List<Playback.Stay> touched = new ArrayList<>();
    for (Iterator<Playback.Stay> back =
            byChannel.getOrDefault(channel, new ArrayDeque<>()).descendingIterator();
        back.hasNext(); ) {
      Playback.Stay stay = back.next();
      if (stay.end < start - skew) {
        break;
      }
      if (stay.start <= end + skew) {
        touched.add(0, stay);
      }
    }
    return touched;
  }

  /**
   * Hits of a channel that are no more than the skew apart may be one row, which proves the first.
   */
  private boolean proves(List<Playback.Stay> stays, long start, long end) {
    for (int first = 0; first < stays.size(); first++) {
      boolean starts =
          stays.get(first).fate != HitScore.Fate.CERTAIN
              && Math.abs(stays.get(first).start - start) <= skew;
      for (int last = first;
          starts
              && last < stays.size()
              && (last == first || stays.get(last).start - stays.get(last - 1).end <= skew);
          last++) {
        if (stays.get(last).end >= end - skew && stays.get(last).end <= end + skew) {
          stays
              .subList(first, last + 1)
              .forEach(stay -> stay.fate = ObjectUtils.max(stay.fate, HitScore.Fate.LISTED));
          stays.get(first).fate = HitScore.Fate.CERTAIN;
          return true;
        }
      }
    }
    return false;
  }

  private void advance(long clock) {
    for (; next.isPresent() && next.get().clock() <= clock; next = playback.next()) {
      if (next.get().hits().length > 0) {
        seen.accept(next.get());
      }
      for (Playback.Stay stay : next.get().stays()) {
        if (model.heard(stay.channel)) {
          byChannel.computeIfAbsent(stay.channel, any -> new ArrayDeque<>(2)).add(stay);
        }
      }
      next.get().ended().stream().filter(stay -> model.heard(stay.channel)).forEach(kept::add);
      while (kept.size() > MOST_KEPT) {
        Playback.Stay oldest = kept.remove();
        settle(oldest);
        Objects.requireNonNull(byChannel.get(oldest.channel)).remove(oldest);
      }
    }
  }

  private void settle(Playback.Stay stay) {
    Map.Entry<Long, Long> stretch = unlisted.floorEntry(stay.end + skew);
    spectrum.truth(stay.end - stay.start);
    score.hit(
        stay.fate == HitScore.Fate.MISSED
                && stretch != null
                && stretch.getValue() + skew >= stay.start
            ? HitScore.Fate.EXCUSED
            : stay.fate);
  }
}
