package squats.hardware.cosim;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import squats.hardware.tools.Child;
import squats.model.encode.Register;
import squats.util.Bits;
import squats.util.Names;

/**
 * Reads a testbench's reports, beside what the model expects. One thread adds expectations, always
 * before it sends their samples; another reads the reports.
 *
 * @param <D> what can be due
 */
public abstract class Scoreboard<D> {
  private static final Pattern REPORT = Pattern.compile("[BRDHE] \\d.*");

  /** Without anything due, it is the end of a drain or a reset, and says where later beats go. */
  private record Expected<D>(Optional<D> due, Tap tap) {}

  private final Queue<Expected<D>> expected = new ConcurrentLinkedQueue<>();
  private final StringBuilder chatter = new StringBuilder();
  private final int beatBits;
  private volatile @Nullable String failure;
  private Verdict.Coverage coverage = new Verdict.Coverage(0, 0, 0, List.of(), List.of());
  private long clocks;
  private long beats;
  private long resets;
  private long frames;
  private long dropped;

  protected Scoreboard(Harness harness) {
    beatBits = 8 * harness.beat().bytes();
  }

  /** Takes a beat, which has a register's form. */
  protected abstract void beat(Register beat);

  /** Takes what had not come by the end of a drain, or at a reset. */
  protected abstract void missed(D due, boolean reset);

  /** Takes the end of a drain. */
  protected void drained() {}

  /** Takes the end of a reset. */
  protected abstract void restart(Tap tap);

  /** Where in the output the next beat belongs. */
  protected abstract String place();

  public final void expect(D due) {
    expected.add(new Expected<>(Optional.of(due), Tap.NONE));
  }

  /** Says what the script has played. */
  public final void covered(Verdict.Coverage played) {
    coverage = played;
  }

  final void expectMark(Tap tap) {
    expected.add(new Expected<>(Optional.empty(), tap));
  }

  /** Takes away what is due next, if it passes the test. Nothing is due across a mark. */
  protected final Optional<D> take(Predicate<D> wanted) {
    Expected<D> next = expected.peek();
    return next != null && next.due().filter(wanted).isPresent()
        ? expected.remove().due()
        : Optional.empty();
  }

  public final boolean failed() {
    return failure != null;
  }

  /** Whether every expected report has come. */
  final boolean settled() {
    return expected.isEmpty();
  }

  /** What the simulator printed besides reports. */
  final String chatter() {
    return chatter.toString();
  }

  final Verdict verdict(String module, String simulator) {
    return new Verdict(
        module,
        simulator,
        clocks,
        frames,
        dropped,
        beats,
        resets,
        coverage,
        Map.of(),
        Optional.ofNullable(failure));
  }

  /** Takes one line of the testbench's output. */
  final void report(String line) {
    if (!line.startsWith("B ") && !REPORT.matcher(line).matches()) {
      if (line.startsWith("ERROR: ") && line.contains("the ROM image")) {
        failure = "the RTL stopped the simulation at its start\n" + line;
      } else if (chatter.length() < 4096) {
        chatter.append(line).append('\n');
      }
      return;
    }
    String[] fields = line.split(" ", line.charAt(0) == 'B' ? 4 : 3);
    clocks = Long.parseLong(fields[1]);
    switch (line.charAt(0)) {
      case 'B' -> {
        int flags = Integer.parseInt(fields[3], 16);
        beats++;
        beat(
            new Register(
                Bits.parseHex(fields[2], beatBits),
                (flags & 1) != 0,
                (flags & 2) != 0,
                (flags & 4) != 0));
      }
      case 'D' -> mark(false);
      case 'R' -> {
        mark(true);
        resets++;
      }
      case 'E' ->
          fail(place(), fields[2] + (chatter.isEmpty() ? "" : "\n" + Child.tail(chatter())));
      default -> {
        /* a heartbeat */
      }
    }
  }

  private void mark(boolean reset) {
    Expected<D> next = expected.poll();
    for (; next != null && next.due().isPresent(); next = expected.poll()) {
      missed(next.due().get(), reset);
    }
    if (!reset) {
      drained();
    } else if (next != null) {
      restart(next.tap());
    }
  }

  /** Counts a frame that has come out whole, or that was lost and marked. */
  protected final void count(boolean lost) {
    frames++;
    dropped += lost ? 1 : 0;
  }

  /** Only the first failure is kept. */
  protected final void fail(String place, String what) {
    if (!failed()) {
      failure = Names.format("%s (after reset %d, at clock %d): %s", place, resets, clocks, what);
    }
  }
}
