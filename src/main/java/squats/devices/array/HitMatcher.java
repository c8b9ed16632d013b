package squats.devices.array;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.LongPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.ObjectUtils;
import squats.model.array.ArrayModel;
import squats.model.array.Hits;

/** Scores decoded clocks against the true hits, where a row may be some clocks from its hit. */
final class HitMatcher implements RowScoring {
  /** The hits of a clock, and what became of each. */
  private record Truth(long clock, int[] hits, HitScore.Fate[] fates) {}

  private final ArrayModel model;
  private final Playback playback;
  private final HitScore score;
  private final Consumer<Playback.Tick> seen;
  private final Deque<Truth> window = new ArrayDeque<>();
  private Optional<Playback.Tick> next;

  /** {@code seen} gets each clock of the recording that has a hit, once. */
  HitMatcher(ArrayModel model, Playback playback, HitScore score, Consumer<Playback.Tick> seen) {
    this.model = model;
    this.playback = playback;
    this.score = score;
    this.seen = seen;
    next = playback.next();
  }

  @Override
  public int[] add(long clock, Hits decoded) {
    int skew = model.readout().skew();
    advance(time -> time <= clock || time - clock <= skew, time -> clock - time > skew);
    score.statuses().add(decoded.status());
    IntStream.Builder real = IntStream.builder();
    for (int n = 0; n < decoded.channels().length; n++) {
      boolean found = match(decoded.channels()[n], decoded.certain()[n]);
      score.row(decoded.certain()[n], found);
      if (found) {
        real.add(decoded.channels()[n]);
      }
    }
    for (Truth truth : window) {
      for (int n = 0; n < truth.hits().length && !decoded.complete(); n++) {
        raise(truth, n, HitScore.Fate.EXCUSED);
      }
    }
    return skew == 0 && !window.isEmpty() ? window.element().hits() : real.build().toArray();
  }

  @Override
  public void finish() {
    advance(time -> true, time -> true);
  }

  /** A certain row proves one hit, and no hit is proved twice. */
  private boolean match(int channel, boolean certain) {
    boolean found = false;
    for (Truth truth : window) {
      int place = Arrays.binarySearch(truth.hits(), channel);
      if (place >= 0) {
        boolean proves = certain && !found && truth.fates()[place] != HitScore.Fate.CERTAIN;
        raise(truth, place, proves ? HitScore.Fate.CERTAIN : HitScore.Fate.LISTED);
        found |= proves || !certain;
      }
    }
    return found;
  }

  private static void raise(Truth truth, int place, HitScore.Fate fate) {
    truth.fates()[place] = ObjectUtils.max(truth.fates()[place], fate);
  }

  private void advance(LongPredicate wanted, LongPredicate past) {
    while (true) {
      while (!window.isEmpty() && past.test(window.element().clock())) {
        Stream.of(window.remove().fates()).forEach(score::hit);
      }
      if (next.isEmpty() || !wanted.test(next.get().clock())) {
        return;
      }
      Playback.Tick tick = next.get();
      if (tick.hits().length > 0) {
        seen.accept(tick);
        int[] hits = model.heard(tick.hits());
        HitScore.Fate[] fates = new HitScore.Fate[hits.length];
        Arrays.fill(fates, HitScore.Fate.MISSED);
        window.add(new Truth(tick.clock(), hits, fates));
      }
      next = playback.next();
    }
  }
}
