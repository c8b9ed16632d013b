package squats.hardware.cosim;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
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
   * Whether a frame had lost a register when a drain ended. Its marker comes with its end, which
   * may still wait in a stage's window.
   */
  private boolean spoiled;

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
        && take(due -> due.mayLose() && !port.of(due.register()).equals(got)).isPresent()) {
      count(true);
    }
    Due due = take(any -> true).orElse(null);
    if (due == null) {
      drained();
      return;
    }
    Register register =
        spoiled || (due.mayLose() && beat.dropped()) ? marker(due.register()) : due.register();
    List<Register> wanted = port.of(register);
    for (int n = 0; n < beatsEach; n++) {
      Optional<String> mismatch = Beats.mismatch(fields, wanted.get(n), got.get(n));
      if (mismatch.isPresent()) {
        fail(port.place(n), mismatch.get());
        return;
      }
    }
    got.clear();
    spoiled = false;
    tap.registers().accept(register);
    port.sent(register);
    inGap = register.dropped() && port.output().timeBits() > 0;
    if (register.last()) {
      count(register.dropped());
    }
  }

  /** Passes over the rest of the frame. A frame that has not ended gets no marker yet. */
  private Register marker(Register lost) {
    Optional<Register> at = Optional.of(lost);
    while (at.isPresent() && !at.get().last()) {
      at = take(any -> true).map(Due::register);
    }
    return at.isEmpty()
        ? lost
        : Register.droppedMarker(port.output().dataBits()).withTime(lost.time());
  }

  @Override
  protected void missed(Due due, boolean reset) {
    if (inGap && due.mayLose()) {
      count(true);
    } else if (due.mayLose() && !due.register().last()) {
      spoiled = true;
    } else if (!reset) {
      fail(
          place(),
          "expected "
              + Beats.describe(fields, port.of(due.register()).get(got.size()))
              + ", got no beat");
    }
  }

  @Override
  protected void drained() {
    if (!got.isEmpty()) {
      fail(port.place(0), "expected no beat, got " + Beats.describe(fields, got.get(0)));
    }
  }

  @Override
  protected void restart(Tap next) {
    tap = next;
    got.clear();
    port.restart();
    spoiled = false;
    inGap = false;
  }

  @Override
  protected String place() {
    return port.place(got.size());
  }
}
