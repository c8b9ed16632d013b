package squats.io.dump;

import java.util.ArrayList;
import java.util.List;
import squats.model.encode.Register;
import squats.model.encode.RegisterStream;

/**
 * Makes frames of packets that have their time. All that is lost between two whole frames becomes
 * one marker, and a reset starts a new run. The C decoder follows the same rules, which {@code
 * docs/data/time.md} states.
 */
public final class Timeline {
  /** The stamp of a marker that has none. */
  public static final long UNKNOWN = -1;

  private final RegisterStream stream;
  private final ReadyFrames ready;
  private final long wrap;
  private final List<Register> gathered = new ArrayList<>();
  private boolean started;
  private boolean inGap;
  private long frames;
  private long run;
  private long wraps;
  private long last = UNKNOWN;

  /** The earliest time that a loss now can have. */
  private long horizon;

  /**
   * A valid packet, beside those before it.
   *
   * @param first whether it starts its frame
   * @param follows whether its numbers come straight after the last packet's
   * @param steps the fewest frames that its number can be from that of the last packet with a stamp
   * @param opens whether it can be the first after a reset
   * @param restarts whether its numbers alone show a reset
   * @param torn whether bytes before it were in no packet
   */
  public record Arrival(
      List<Register> registers,
      long stamp,
      boolean first,
      boolean follows,
      long steps,
      boolean opens,
      boolean restarts,
      boolean torn) {}

  /** Stamps start again from 0 at {@code wrap}. */
  public Timeline(RegisterStream stream, long wrap, ReadyFrames ready) {
    this.stream = stream;
    this.wrap = wrap;
    this.ready = ready;
  }

  public void take(Arrival packet) {
    long time = packet.stamp() == UNKNOWN ? UNKNOWN : packet.stamp() + wraps;
    boolean compared = time != UNKNOWN && last != UNKNOWN;
    if (compared && packet.follows() && last - time > wrap / 2) {
      wraps += wrap;
      time += wrap;
    }
    boolean early =
        packet.follows()
            ? time < last
            : time - last < packet.steps() * stream.instants() || (time == last && packet.first());
    if (started && (packet.restarts() || (compared && early))) {
      restart(packet);
      time = packet.stamp();
    } else if (started && (!packet.follows() || (compared && skips(packet, time)))) {
      lose();
    }
    if (time == UNKNOWN) {
      lose();
    } else {
      gather(packet, time);
    }
    started = true;
  }

  /** After the last byte; {@code torn} if that ended no packet. */
  public void finish(boolean torn) {
    if (torn || !gathered.isEmpty()) {
      lose();
    }
  }

  /** An outage can last just so long that the numbers go on. */
  private boolean skips(Arrival packet, long time) {
    return packet.first()
        ? stream.rtl().evenlyStamped() && time != last + stream.instants()
        : time != last;
  }

  private void restart(Arrival packet) {
    finish(packet.torn());
    run++;
    inGap = false;
    wraps = 0;
    horizon = 0;
    last = UNKNOWN;
    if (!packet.follows() && !packet.opens()) {
      lose();
    }
  }

  private void gather(Arrival packet, long time) {
    Register end = packet.registers().get(packet.registers().size() - 1);
    last = time;
    horizon = time;
    if (end.dropped()
        || (!packet.first() && gathered.isEmpty())
        || LongFrames.fault(stream, gathered.size()).isPresent()) {
      inGap &= !end.dropped();
      lose();
      return;
    }
    gathered.addAll(packet.registers());
    if (end.last()) {
      deliver(List.copyOf(gathered));
      inGap = false;
      horizon = time + stream.instants();
    }
  }

  private void lose() {
    if (!inGap) {
      deliver(List.of(Register.droppedMarker(stream.bits())));
    }
    gathered.clear();
    inGap = true;
  }

  private void deliver(List<Register> frame) {
    ready.add(frame, new Place(stream.timed() ? horizon : frames, horizon, run));
    gathered.clear();
    frames++;
  }
}
