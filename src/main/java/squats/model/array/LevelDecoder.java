package squats.model.array;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeSet;
import squats.model.decode.Status;
import squats.model.encode.Register;
import squats.util.Bits;

/**
 * Held hits on OR wires. A hit lies within a run of clocks in which its channel is possible. It is
 * certain if its channel is certain all through that run, or at both ends and never in doubt for as
 * long as the dead time that the design states. With a skew of s, a channel is possible if its
 * wires are high within s clocks, and the run may be s longer at each end.
 */
final class LevelDecoder implements ClockDecoder {
  /** With more channels in doubt than this, they get no rows. */
  static final int MOST_IN_DOUBT = 64;

  private static final long NEVER = Long.MIN_VALUE;

  /** It was possible from {@code born}, and certain from {@code from} up to {@code until}. */
  private static final class Stretch {
    final int channel;
    final long born;
    long from = NEVER;
    long until = NEVER;

    /** The most clocks in a row between those for which it was only possible. */
    long hidden;

    boolean spoiled;
    boolean listed;

    Stretch(int channel, long born, boolean spoiled) {
      this.channel = channel;
      this.born = born;
      this.spoiled = spoiled;
    }
  }

  private final ArrayModel model;
  private final Listener listener;
  private final HitDecoder decoder;
  private final int skew;

  /**
   * The registers that reach into the window, and the clocks at which the window or its middle
   * changes.
   */
  private final List<Register> registers = new ArrayList<>();

  private final NavigableSet<Long> due = new TreeSet<>();

  private List<Stretch> runs = List.of();

  /** What is wrong with the clocks from {@code troubleSince} on. */
  private Optional<Hits> trouble = Optional.empty();

  private long troubleSince;

  /** Clocks up to the one, and from the other on, are near a gap. */
  private long blindUntil = NEVER;

  private long blindFrom = Long.MAX_VALUE;
  private boolean afterLoss;
  private long now;

  LevelDecoder(ArrayModel model, Listener listener) {
    this.model = model;
    this.listener = listener;
    decoder = new HitDecoder(model, model.map().finder(), Integer.MAX_VALUE);
    skew = model.readout().skew();
  }

  @Override
  public void take(long clock, long[] wires) {
    blindUntil = afterLoss ? clock + skew : blindUntil;
    afterLoss = false;
    registers.add(Register.at(clock, wires));
    due.addAll(List.of(clock - skew, clock, clock + skew));
    judgeUpTo(clock - skew);
  }

  @Override
  public void lose(long clock) {
    blindFrom = clock - skew;
    judgeUpTo(clock - 1);
    end(clock);
    blindFrom = Long.MAX_VALUE;
    afterLoss = true;
  }

  @Override
  public void finish() {
    judgeUpTo(Long.MAX_VALUE);
    end(now + 1);
  }

  private void judgeUpTo(long clock) {
    while (!due.isEmpty() && due.first() <= clock) {
      now = Objects.requireNonNull(due.pollFirst());
      while (registers.size() > 1 && registers.get(1).time() <= now - skew) {
        registers.remove(0);
      }
      long[] near = model.encode();
      long[] wires = near;
      for (Register register : registers) {
        near = register.time() <= now + skew ? Bits.or(near, register.bits()) : near;
        wires = register.time() <= now ? register.bits() : wires;
      }
      follow(decoder.decode(near, wires));
    }
  }

  /** Starts, carries on and ends the runs. */
  private void follow(Hits hits) {
    boolean wrong = hits.status() == Status.INCONSISTENT;
    boolean spoils = wrong || now <= blindUntil || now >= blindFrom;
    boolean afterWrong = trouble.filter(was -> was.status() == Status.INCONSISTENT).isPresent();
    boolean few = hits.channels().length - hits.certainCount() <= MOST_IN_DOUBT;
    List<Stretch> going = new ArrayList<>(hits.channels().length);
    int old = 0;
    for (int n = 0; n < hits.channels().length; n++) {
      int channel = hits.channels()[n];
      for (; old < runs.size() && runs.get(old).channel < channel; old++) {
        close(runs.get(old), now, spoils);
      }
      Stretch run =
          old < runs.size() && runs.get(old).channel == channel
              ? runs.get(old++)
              : new Stretch(channel, now, afterWrong);
      boolean certain = hits.certain()[n];
      run.spoiled |= spoils;
      run.listed |= few || certain;
      if (certain && run.from == NEVER) {
        run.from = now;

      } else if (certain && run.until != NEVER) {
        run.hidden = Math.max(run.hidden, now - run.until);
        run.until = NEVER;
      }
      run.until = !certain && run.from != NEVER && run.until == NEVER ? now : run.until;
      going.add(run);
    }
    runs.subList(old, runs.size()).forEach(run -> close(run, now, spoils));
    runs = going;
    note(
        wrong || !few
            ? Optional.of(
                Hits.unknown(wrong ? Status.INCONSISTENT : Status.GAVE_UP, hits.unexplained(), 1))
            : Optional.empty(),
        now);
  }

  /** Clocks in a row with the same trouble get one row. */
  private void note(Optional<Hits> next, long clock) {
    if (!next.map(Hits::status).equals(trouble.map(Hits::status))) {
      trouble.ifPresent(
          was ->
              listener.accept(
                  troubleSince,
                  Hits.unknown(was.status(), was.unexplained(), clock - troubleSince)));
      trouble = next;
      troubleSince = clock;
    }
  }

  private void close(Stretch run, long clock, boolean cut) {
    long until = run.until == NEVER ? clock : run.until;
    boolean unbroken = run.hidden == 0 || run.hidden + skew < model.readout().deadTime();
    if (run.from != NEVER
        && !run.spoiled
        && !cut
        && unbroken
        && run.from - run.born <= skew
        && clock - until <= skew) {
      listener.accept(run.from, Hits.held(run.channel, Status.UNIQUE, until - run.from));
    } else if (run.listed) {
      listener.accept(
          run.born,
          Hits.held(
              run.channel,
              run.from == NEVER ? Status.AMBIGUOUS : Status.PARTIAL,
              Math.max(1, clock - run.born)));
    }
  }

  private void end(long clock) {
    runs.forEach(run -> close(run, clock, true));
    runs = List.of();
    note(Optional.empty(), clock);
    registers.clear();
    due.clear();
  }
}
