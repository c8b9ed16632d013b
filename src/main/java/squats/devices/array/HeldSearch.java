package squats.devices.array;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import squats.io.hits.HitList;
import squats.model.array.ArrayModel;
import squats.model.array.ClockDecoder;
import squats.model.array.Sender;
import squats.model.encode.Register;
import squats.util.Progress;

/**
 * A wiring tried on a recording of held hits. It is decoded as a whole, since a clock cannot be
 * judged alone.
 *
 * @param whole false if it was given up early, as far from the goal
 * @param registers those that the top module sent
 */
record HeldSearch(ArrayModel model, PartLosses losses, boolean whole, long registers) {
  /** From one try to the next, the wires grow at least by this factor. */
  private static final double LEAST_GROWTH = 1.08;

  /**
   * A try is given up if it loses so many times the allowed share, and this share and these hits
   * besides.
   */
  private static final int HOPELESS = 3;

  private static final double HOPELESS_SHARE = 0.02;
  private static final int HOPELESS_HITS = 500;

  /**
   * Tries rising numbers of wires, and stops at the first that reaches the share, or before the
   * first past {@code mostWires}.
   */
  static List<HeldSearch> ladder(
      Iterator<ArrayModel> wirings,
      HitList recording,
      long total,
      double share,
      int mostWires,
      Progress progress) {
    List<HeldSearch> tried = new ArrayList<>();
    ArrayModel last = null;
    while (wirings.hasNext()) {
      ArrayModel model = wirings.next();
      if (last != null && model.wires() > mostWires) {
        break;
      }
      if (last == null
          || !wirings.hasNext()
          || (model.guaranteed() > last.guaranteed()
              && model.wires() >= LEAST_GROWTH * last.wires())) {
        progress.update("trying wirings", tried.size() + 1, 0);
        tried.add(of(model, recording, total, wirings.hasNext() ? share : 0));
        last = model;
        if (tried.get(tried.size() - 1).reaches(share)) {
          break;
        }
      }
    }
    return tried;
  }

  boolean reaches(double share) {
    return whole && losses.safe() >= share && losses.heldBack() >= share;
  }

  WiringScore score() {
    return new WiringScore(model, losses.whole(), whole);
  }

  private static HeldSearch of(ArrayModel model, HitList recording, long total, double share) {
    PartLosses losses = new PartLosses(new long[PartLosses.PARTS], new double[PartLosses.PARTS]);
    NavigableMap<Long, Integer> parts = new TreeMap<>(Map.of(Long.MIN_VALUE, 0));
    long[] certain = {0};
    ClockDecoder decoder =
        ClockDecoder.of(
            model,
            (clock, hits) -> {
              losses.lost()[Objects.requireNonNull(parts.floorEntry(clock)).getValue()] -=
                  hits.certainCount();
              certain[0] += hits.certainCount();
            });
    Playback playback = new Playback(model, recording);
    Sender sender = new Sender(model);
    long started = 0;
    long ended = 0;
    long registers = 0;
    boolean hopeless = false;
    for (Optional<Playback.Tick> next = playback.next();
        next.isPresent() && !hopeless;
        next = playback.next()) {
      Playback.Tick tick = next.get();
      int heard = model.heard(tick.hits()).length;
      int part = Math.min(PartLosses.PARTS - 1, PartLosses.partOf(started, total));
      if (losses.hits()[part] == 0 && heard > 0) {
        parts.put(tick.clock(), part);
      }
      losses.hits()[part] += heard;
      losses.lost()[part] += heard;
      started += heard;
      ended += tick.ended().stream().filter(stay -> model.heard(stay.channel)).count();
      Optional<Register> sent = sender.take(tick.clock(), tick.wires());
      sent.ifPresent(register -> decoder.take(register.time(), register.bits()));
      registers += sent.isPresent() ? 1 : 0;
      // Rows may wait while any wire is high.
      hopeless =
          (started == ended || !model.xor())
              && (double) (ended - certain[0])
                  > (HOPELESS * (1 - share) + HOPELESS_SHARE) * (double) ended + HOPELESS_HITS;
    }
    decoder.finish();
    return new HeldSearch(model, losses, !hopeless, registers);
  }
}
