package squats.hardware.cosim;

import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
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
 * @param <E> an expectation
 */
abstract class Reports<E> {
  private static final Pattern REPORT = Pattern.compile("[BRDHE] \\d.*");

  final Queue<E> expected = new ConcurrentLinkedQueue<>();

  private final StringBuilder chatter = new StringBuilder();
  private final int beatBits;
  private volatile @Nullable String failure;
  private long clocks;
  private long beats;
  private long resets;
  private long frames;
  private long dropped;

  Reports(int beatBits) {
    this.beatBits = beatBits;
  }

  /** Takes a beat, which has a register's form. */
  abstract void beat(Register beat);

  /** Takes the end of a drain, which must leave no beat behind, or of a reset, which may. */
  abstract void mark(boolean reset);

  /** Where in the output the next beat belongs. */
  abstract String place();

  final boolean failed() {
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

  final Verdict verdict(String simulator, long wordsAlone, long words) {
    return new Verdict(
        simulator,
        clocks,
        frames,
        dropped,
        beats,
        resets,
        wordsAlone,
        words,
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

  /** Counts a frame that has come out whole, or that was lost and marked. */
  final void count(boolean lost) {
    frames++;
    dropped += lost ? 1 : 0;
  }

  final String describe(Register beat) {
    return Bits.hex(beat.bits(), beatBits)
        + " tlast="
        + Beats.flags(beat) % 2
        + " tuser="
        + Beats.flags(beat) / 2;
  }

  final void fail(String place, String what) {
    failure = Names.format("%s (after reset %d, at clock %d): %s", place, resets, clocks, what);
  }
}
