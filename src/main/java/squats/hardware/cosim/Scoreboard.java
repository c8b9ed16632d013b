package squats.hardware.cosim;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import squats.hardware.rtl.Core;
import squats.hardware.tools.Child;
import squats.model.encode.Model;
import squats.model.encode.Register;
import squats.util.Bits;
import squats.util.Names;

/**
 * Holds what the model expects and compares the testbench's reports with it. One thread adds
 * expectations, always before it sends their samples; another reads the reports.
 */
final class Scoreboard {
  private static final Pattern REPORT = Pattern.compile("[BRDHE] \\d.*");

  private sealed interface Expected {}

  /** A register, and whether the FIFO may be full when it comes. */
  private record Due(Register register, boolean mayDrop) implements Expected {}

  /**
   * A drain, which must leave no beat behind, or a reset, which may; then where later registers go.
   */
  private record Mark(Consumer<Register> recorder) implements Expected {}

  private final Queue<Expected> expected = new ConcurrentLinkedQueue<>();
  private final Model model;
  private final int beatBits;
  private final int beatsEach;
  private final List<Register> got = new ArrayList<>();
  private final StringBuilder chatter = new StringBuilder();
  private Beats output;
  private Consumer<Register> recorder = register -> {};
  private volatile @Nullable String failure;
  private long clocks;
  private long frames;
  private long dropped;
  private long beats;
  private long resets;

  Scoreboard(Model model) {
    this.model = model;
    beatBits = new Harness(new Core(model.design())).outBits();
    beatsEach = new Core(model.design()).output().beats();
    output = new Beats(model);
  }

  void expect(Register register, boolean mayDrop) {
    expected.add(new Due(register, mayDrop));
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

  Verdict verdict(String simulator, long wordsAlone) {
    return new Verdict(
        simulator,
        clocks,
        frames,
        dropped,
        beats,
        resets,
        wordsAlone,
        model.codebook().shape().size(),
        Optional.ofNullable(failure));
  }

  /** Takes one line of the testbench's output. */
  void report(String line) {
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
      case 'B' -> beat(fields[2], Integer.parseInt(fields[3], 16));
      case 'D' -> mark(false);
      case 'R' -> mark(true);
      case 'E' ->
          fail(got.size(), fields[2] + (chatter.isEmpty() ? "" : "\n" + Child.tail(chatter())));
      default -> {
        /* a heartbeat */
      }
    }
  }

  private void beat(String hex, int flags) {
    got.add(
        new Register(
            Bits.parseHex(hex, beatBits), (flags & 1) != 0, (flags & 2) != 0, (flags & 4) != 0));
    beats++;
    if (got.size() < beatsEach) {
      return;
    }
    if (!(expected.poll() instanceof Due due)) {
      fail(0, "expected no beat, got " + describe(got.get(0)));
      return;
    }
    Register register =
        due.mayDrop() && got.get(beatsEach - 1).dropped()
            ? dropRest(due.register())
            : due.register();
    List<Register> wanted = output.of(register);
    for (int n = 0; n < beatsEach; n++) {
      if (!wanted.get(n).equals(got.get(n))) {
        fail(n, "expected " + describe(wanted.get(n)) + ", got " + describe(got.get(n)));
        return;
      }
    }
    got.clear();
    recorder.accept(register);
    output.sent(register);
    frames += register.last() ? 1 : 0;
    dropped += register.dropped() ? 1 : 0;
  }

  /**
   * Passes over the rest of the frame and returns its marker. A frame that has not ended gets none
   * yet.
   */
  private Register dropRest(Register lost) {
    Register at = lost;
    while (!at.last()) {
      if (!(expected.poll() instanceof Due next)) {
        return lost;
      }
      at = next.register();
    }
    return Register.droppedMarker(model.bits());
  }

  private void mark(boolean reset) {
    Expected next = expected.poll();
    while (reset && next instanceof Due) {
      next = expected.poll();
    }
    if (next instanceof Due missing) {
      fail(
          got.size(),
          "expected " + describe(output.of(missing.register()).get(got.size())) + ", got no beat");
    } else if (next instanceof Mark mark && reset) {
      recorder = mark.recorder();
      resets++;
      got.clear();
      output = new Beats(model);
    } else if (!got.isEmpty()) {
      fail(0, "expected no beat, got " + describe(got.get(0)));
    }
  }

  private String describe(Register beat) {
    return Bits.hex(beat.bits(), beatBits)
        + " tlast="
        + Beats.flags(beat) % 2
        + " tuser="
        + Beats.flags(beat) / 2;
  }

  private void fail(int beat, String what) {
    failure =
        Names.format(
            "frame %d, beat %d (after reset %d, at clock %d): %s",
            output.frame(), output.part() * beatsEach + beat, resets, clocks, what);
  }
}
