package squats.model.encode;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import squats.model.design.RegisterSum;
import squats.util.Bits;

/**
 * One register as it leaves the core.
 *
 * @param last whether it ends its frame
 * @param overflow whether the frame had too many events; set only with {@code last}
 * @param dropped whether the frame lost a register; set only with {@code last}, and the bits are
 *     zero
 * @param absent the sensors whose data is known not to be in it
 * @param time in a {@link RegisterStream#timed timed} stream, the number of its clock; else 0. A
 *     marker there says that its clock was lost, and so was any other up to the next register
 */
public record Register(
    long[] bits, boolean last, boolean overflow, boolean dropped, SensorSet absent, long time) {
  /** With no sensor known to be absent. */
  public Register(long[] bits, boolean last, boolean overflow, boolean dropped) {
    this(bits, last, overflow, dropped, SensorSet.NONE, 0);
  }

  /** A whole frame in one register, at this time. */
  public static Register at(long time, long[] bits) {
    return new Register(bits, true, false, false, SensorSet.NONE, time);
  }

  public Register withTime(long other) {
    return new Register(bits, last, overflow, dropped, absent, other);
  }

  public Register withAbsent(SensorSet sensors) {
    return new Register(bits, last, overflow, dropped, sensors, time);
  }

  /** The sensors in it, of a network of this many. A marker holds none. */
  public SensorSet present(int sensors) {
    return dropped ? SensorSet.NONE : absent.complement(sensors);
  }

  /** The same as a presence port describes it. A marker says nothing of the sensors. */
  public Register withPresent(SensorSet present, int sensors) {
    return dropped ? this : withAbsent(present.complement(sensors));
  }

  /** The marker that closes a frame which lost a register, for registers of this width. */
  public static Register droppedMarker(int width) {
    return new Register(new long[Bits.longs(width)], true, false, true);
  }

  /** What a relay makes of two registers of the same place in a frame. */
  public Register plus(Register other, RegisterSum sum) {
    return new Register(
        sum.of(bits, other.bits),
        last,
        overflow || other.overflow,
        false,
        absent.intersection(other.absent),
        time);
  }

  /** The same marks on other bits. */
  public Register withBits(long[] others) {
    return new Register(others, last, overflow, dropped, absent, time);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Register that
        && Arrays.equals(bits, that.bits)
        && last == that.last
        && overflow == that.overflow
        && dropped == that.dropped
        && absent.equals(that.absent)
        && time == that.time;
  }

  @Override
  public int hashCode() {
    return Objects.hash(Arrays.hashCode(bits), last, overflow, dropped, absent, time);
  }

  @Override
  public String toString() {
    return Bits.hex(bits, Long.SIZE * bits.length)
        + (last ? "" : " more")
        + (overflow ? " overflow" : "")
        + (dropped ? " dropped" : "")
        + (absent.isEmpty() ? "" : " absent=" + absent);
  }
}
