package squats.hardware.cosim;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import squats.model.encode.Register;

/**
 * Collects a stream's beats into registers, and matches them in order with those that the model
 * expects. A marker may stand for the rest of a frame, and in a timed stream for all registers up
 * to the next one; but only for those that may be lost.
 */
public final class StreamScoreboard extends Scoreboard<StreamScoreboard.Due> {
  /** A register, and whether the FIFO may be full when it comes. */
  public record Due(Register register, boolean mayLose) {}

  private final Fields fields;
  private final Beats port;
  private final int beatsEach;
  private final List<Register> got = new ArrayList<>();
  private Tap tap = Tap.NONE;
  private boolean inGap;

  /**
   * What had not come when a drain ended, and need not have: the start of a packet that is still
   * open, and of a frame that lost a register, whose marker comes with its end.
   */
  private final Deque<Due> pending = new ArrayDeque<>();

  public StreamScoreboard(Harness harness, Beats port) {
    super(harness);
    fields = harness.beat();
    this.port = port;
    beatsEach = port.output().beats();
  }

  @Override
  protected void beat(Register beat) {
    got.add(beat);
    if (got.size() < beatsEach) {
      return;
    }
    while (inGap
        && next(due -> due.mayLose() && !port.of(due.register()).equals(got)).isPresent()) {
      count(true);
    }
    int at = 0;
    for (int left = port.count(got); left > 0 && at < beatsEach; left--) {
      Due due = next(any -> true).orElse(null);
      if (due == null) {
        fail(port.place(at), "expected no beat, got " + Beats.describe(fields, got.get(at)));
        return;
      }
      Register register =
          left == 1 && due.mayLose() && beat.dropped() ? marker(due.register()) : due.register();
      for (Register wanted : port.of(register)) {
        Optional<String> mismatch = Beats.mismatch(fields, wanted, got.get(at++));
        if (mismatch.isPresent()) {
          fail(port.place(at - 1), mismatch.get());
          return;
        }
      }
      tap.registers().accept(register);
      port.sent(register);
      inGap = register.dropped() && port.timed();
      if (register.last()) {
        count(register.dropped());
      }
    }
    if (at < beatsEach) {
      fail(port.place(at), "the packet ends before its frame does, and is not full");
    }
    got.clear();
  }

  private Optional<Due> next(Predicate<Due> wanted) {
    return pending.isEmpty()
        ? take(wanted)
        : Optional.of(pending.element()).filter(wanted).map(any -> pending.remove());
  }

  /** Passes over the rest of the frame. A frame that has not ended gets no marker yet. */
  private Register marker(Register lost) {
    Optional<Register> at = Optional.of(lost);
    while (at.isPresent() && !at.get().last()) {
      at = next(any -> true).map(Due::register);
    }
    return at.isEmpty()
        ? lost
        : Register.droppedMarker(port.output().dataBits()).withTime(port.timed() ? lost.time() : 0);
  }

  @Override
  protected void missed(Due due, boolean reset) {
    if (inGap && due.mayLose()) {
      count(true);
    } else if (!due.register().last()) {
      pending.add(due);
    } else if (!reset) {
      lacks(Objects.requireNonNullElse(pending.peek(), due));
    }
  }

  private void lacks(Due due) {
    List<Register> wanted = port.of(due.register());
    fail(
        place(),
        "expected "
            + Beats.describe(fields, wanted.get(Math.min(got.size(), wanted.size() - 1)))
            + ", got no beat");
  }

  @Override
  protected void drained() {
    long certain = pending.stream().takeWhile(due -> !due.mayLose()).count();
    int slotBeats = port.output().slotBeats();
    if (certain >= port.output().slots() || certain * slotBeats > got.size()) {
      lacks(pending.element());
    } else if (got.size() > Math.min(pending.size(), port.output().slots() - 1) * slotBeats) {
      fail(port.place(0), "expected no beat, got " + Beats.describe(fields, got.get(0)));
    }
  }

  @Override
  protected void restart(Tap next) {
    tap = next;
    got.clear();
    port.restart();
    pending.clear();
    inGap = false;
  }

  @Override
  protected String place() {
    return port.place(got.size());
  }
}
