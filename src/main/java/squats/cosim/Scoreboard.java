package squats.cosim;

import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import squats.codebook.Bits;
import squats.design.Names;
import squats.encoder.Register;
import squats.rtl.Core;
import squats.tools.Child;

/**
 * Holds what the model expects and compares the testbench's reports with it. One thread adds
 * expectations, always before it sends their samples; another reads the reports.
 */
final class Scoreboard {
  private static final Pattern REPORT = Pattern.compile("[BRDHE] \\d.*");

  private sealed interface Expected {}

  private record Beat(Register register) implements Expected {}

  /** A drain, which must leave no beat behind, or a reset, which may; then where later beats go. */
  private record Mark(Consumer<Register> recorder) implements Expected {}

  private final Queue<Expected> expected = new ConcurrentLinkedQueue<>();
  private final int outputBits;
  private final StringBuilder chatter = new StringBuilder();
  private Consumer<Register> recorder = register -> {};
  private volatile @Nullable String failure;
  private long clocks;
  private long frames;
  private long beats;
  private long resets;
  private long frame;
  private long beat;

  Scoreboard(Core core) {
    outputBits = core.outputBits();
  }

  void expect(Register register) {
    expected.add(new Beat(register));
  }

  void expectMark(Consumer<Register> next) {
    expected.add(new Mark(next));
  }

  boolean failed() {
    return failure != null;
  }

  /** Whether every expected report has come. */
  boolean settled() {
    return expected.isEmpty();
  }

  /** What the simulator printed besides reports. */
  String chatter() {
    return chatter.toString();
  }

  Verdict verdict(String simulator, long wordsAlone, long words) {
    return new Verdict(
        simulator, clocks, frames, beats, resets, wordsAlone, words, Optional.ofNullable(failure));
  }

  /** Takes one line of the testbench's output. */
  void report(String line) {
    if (!line.startsWith("B ") && !REPORT.matcher(line).matches()) {
      if (chatter.length() < 4096) {
        chatter.append(line).append('\n');
      }
      return;
    }
    String[] fields = line.split(" ", line.charAt(0) == 'B' ? 4 : 3);
    clocks = Long.parseLong(fields[1]);
    switch (line.charAt(0)) {
      case 'B' -> beat(fields[2], Integer.parseInt(fields[3], 16));
      case 'D' -> mark(false);
      case 'R' -> mark(true);
      case 'E' -> fail(fields[2] + (chatter.isEmpty() ? "" : "\n" + Child.tail(chatter())));
      default -> {
        /* a heartbeat */
      }
    }
  }

  private void beat(String hex, int flags) {
    Register got =
        new Register(
            Bits.parseHex(hex, outputBits), (flags & 1) != 0, (flags & 2) != 0, (flags & 4) != 0);
    if (!(expected.poll() instanceof Beat next)) {
      fail("expected no beat, got " + describe(got));
    } else if (!next.register().equals(got)) {
      fail("expected " + describe(next.register()) + ", got " + describe(got));
    } else {
      recorder.accept(got);
      beats++;
      beat = got.last() ? 0 : beat + 1;
      frame += got.last() ? 1 : 0;
      frames += got.last() ? 1 : 0;
    }
  }

  private void mark(boolean reset) {
    Expected next = expected.poll();
    while (reset && next instanceof Beat) {
      next = expected.poll();
    }
    if (next instanceof Beat missing) {
      fail("expected " + describe(missing.register()) + ", got no beat");
    } else if (next instanceof Mark mark && reset) {
      recorder = mark.recorder();
      resets++;
      frame = 0;
      beat = 0;
    }
  }

  private String describe(Register register) {
    return Bits.hex(register.bits(), outputBits)
        + " tlast="
        + (register.last() ? 1 : 0)
        + " tuser="
        + ((register.overflow() ? 1 : 0) + (register.dropped() ? 2 : 0));
  }

  private void fail(String what) {
    failure =
        Names.format(
            "frame %d, beat %d (after reset %d, at clock %d): %s",
            frame, beat, resets, clocks, what);
  }
}
