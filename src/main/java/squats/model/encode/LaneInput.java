package squats.model.encode;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import squats.model.adc.Quantizer;
import squats.model.design.Design;
import squats.model.design.EventCodes;
import squats.model.design.Marks;
import squats.model.stage.Levels;
import squats.model.stage.RunFollower;
import squats.model.stage.Stage;
import squats.model.stage.StageChain;
import squats.model.stage.Stages;

/**
 * A port with several samples in a beat: the stages that take them side by side, the {@link
 * LaneQueue}, and any peak finder behind that.
 */
final class LaneInput implements SensorInput {
  /** A sample behind the queue, on its way through the peak finder. A filler has the index -1. */
  private record Item(int index, boolean ends, boolean lost) {
    static final Item FILLER = new Item(-1, false, false);
  }

  private final LaneQueue queue;
  private final Encoder encoder;
  private final Quantizer quantizer;
  private final EventCodes codes;
  private final StageChain stages;
  private final Levels written;
  private final Backlog backlog;
  private final boolean levelsVary;
  private final int[] atRest;
  private final Optional<Stage> peaks;
  private final Stage.@Nullable Step finder;
  private final RunFollower follower;
  private final Deque<Item> inFinder = new ArrayDeque<>();
  private final Deque<Boolean> syncs = new ArrayDeque<>();
  private final int[] raw;
  private final long[] beat;
  private final long[] one = new long[1];
  private final int lag;
  private int lane;
  private int atPort;
  private int threshold;
  private int number;
  private int gap;
  private int grace;
  private boolean seen;
  private boolean running;
  private boolean lost;
  private boolean open;
  private boolean unflushed;
  private long work;

  LaneInput(Design design, Encoder encoder) {
    this.encoder = encoder;
    queue = encoder.laneQueue();
    quantizer = new Quantizer(design.adc());
    codes = design.adc().eventCodes();
    Stages all = Stages.of(design);
    written = new Levels(design.converter(0), design.pulses());
    stages =
        new StageChain(
            all.queued(false), design.adc(), new Levels(design.converter(0), design.pulses()));
    peaks = all.queued(true).all().stream().findFirst();
    finder = peaks.map(stage -> stage.start(stages.levels())).orElse(null);
    follower = new RunFollower(codes);
    backlog = new Backlog(queue.limit());
    levelsVary = design.intake().levelsVary();
    atRest = new int[all.controls().size()];
    raw = new int[queue.lanes()];
    beat = new long[queue.lanes()];
    lag = peaks.isPresent() ? queue.lanes() : all.window();
  }

  @Override
  public void values(double[] values, int from, int to) {
    for (int at = from; at < to; at++) {
      code(quantizer.code(values[at]));
    }
  }

  @Override
  public void code(int code) {
    code(code, atRest, true);
  }

  @Override
  public void code(int code, int[] controls, boolean sync) {
    raw[lane++] = code;
    if (lane < raw.length) {
      return;
    }
    lane = 0;
    if (atPort == 0) {
      stages.levels().copy(written);
    }
    atPort = sync || atPort > 0 ? (atPort + 1) % queue.beats() : 0;
    threshold =
        levelsVary
            ? stages.levels().threshold()
            : controls.length > 0 ? controls[controls.length - 1] : 0;
    for (int i = 0; i < raw.length; i++) {
      beat[i] = stages.push(raw[i], controls);
    }
    syncs.add(sync);
    if (beat[0] != StageChain.NOTHING_YET && (syncs.remove() || number > 0)) {
      select();
    }
  }

  @Override
  public int missing() {
    return Math.floorMod(-atPort * raw.length - lane, queue.beats() * raw.length);
  }

  @Override
  public int resting() {
    return stages.resting();
  }

  @Override
  public int lag() {
    return lag;
  }

  @Override
  public boolean settled() {
    return !open;
  }

  @Override
  public long work() {
    return work;
  }

  @Override
  public Levels written(int channel) {
    return written;
  }

  /** Decides on a beat of a frame. */
  private void select() {
    int kept = 0;
    for (int i = 0; i < beat.length; i++) {
      kept |=
          (peaks.isPresent()
                  ? follower.keeps(Marks.code(beat[i]), threshold)
                  : Marks.isEvent(beat[i], codes))
              ? 1 << i
              : 0;
    }
    boolean lead = (queue.separates() && running) || (queue.leads() && number == 0);
    boolean ends = number == queue.beats() - 1;
    boolean busy = kept != 0 || lead;
    boolean counts = seen || !queue.strides();
    boolean wanted = busy || ends || (counts && gap == queue.leap() - 1);
    lost |= wanted && queue.drops() && backlog.crowded();
    running = (kept >> (beat.length - 1)) != 0;
    boolean refused = lost && grace == 0;
    int clocks =
        !wanted || (refused && !ends)
            ? 0
            : refused ? enter(0, false, true) : enter(kept, lead, ends);
    clocks += queue.strides() && clocks > 0 && !refused && (busy || ends) ? gap : 0;
    backlog.step(clocks);
    work += clocks;
    gap = wanted || !counts ? 0 : gap + 1;
    seen = !ends && (seen || busy);
    grace = ends && !lost ? queue.grace() : Math.max(0, grace - 1);
    // A frame that starts in a pulse whose beginning was refused cannot be trusted either.
    lost = lost && (!ends || (peaks.isPresent() && running));
    number = ends ? 0 : number + 1;
  }

  /** Hands on an entry's items, and counts them. */
  private int enter(int kept, boolean lead, boolean ends) {
    int all = (1 << beat.length) - 1;
    int items = (kept | (queue.separates() ? kept << 1 : 0) | (lead ? 1 : 0)) & all;
    items =
        queue.strides() && items != 0
            ? all
            : items | ((ends || items == 0) ? 1 << (beat.length - 1) : 0);
    for (int left = items; left != 0; left &= left - 1) {
      int i = Integer.numberOfTrailingZeros(left);
      boolean last = ends && i == beat.length - 1;
      Item item = new Item(number * beat.length + i, last, last && lost);
      boolean isKept = (kept >> i & 1) != 0;
      if (finder == null) {
        encode(item, isKept ? beat[i] : codes.zero());
      } else {
        find(finder, item, isKept ? beat[i] : codes.zero(), raw[i]);
      }
    }
    return Integer.bitCount(items);
  }

  /** Between runs, the hardware flushes the finder's window as soon as it has time. */
  private void find(Stage.Step step, Item item, long code, int converted) {
    int window = peaks.orElseThrow().window();
    open = code != codes.zero();
    unflushed |= open || item.ends();
    for (int n = 0; unflushed && n <= (open ? 0 : window); n++) {
      one[0] = converted;
      step.converted(one, 1);
      one[0] = n == 0 ? code : codes.zero();
      step.push(one, 1, threshold);
      inFinder.add(n == 0 ? item : Item.FILLER);
      if (inFinder.size() > window) {
        encode(inFinder.remove(), one[0]);
      }
    }
    unflushed = open;
  }

  private void encode(Item item, long sample) {
    if (item.index() >= 0) {
      encoder.quiet((long) item.index() - encoder.index());
      encoder.item(sample, item.ends(), item.lost());
    }
  }
}
