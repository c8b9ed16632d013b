package squats.io.dump;

import java.io.InputStream;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import squats.error.InputException;
import squats.io.safe.Input;
import squats.io.safe.Pieces;
import squats.io.text.Vcd;
import squats.model.design.RtlOptions;

/**
 * The transfers in a logic analyser's export or a simulator's waveform: the clocks in which tvalid
 * and tready are both high.
 */
public final class Transfers implements AutoCloseable {
  private final PortRows rows;
  private final int bits;
  private final boolean narrow;
  private @Nullable Beat previous;
  private int sensors;
  private int userBits = 2;

  /** One transfer. */
  record Beat(BigInteger data, boolean last, long user, long presence) {}

  private Transfers(PortRows rows, int bits, boolean narrow) {
    this.rows = rows;
    this.bits = bits;
    this.narrow = narrow;
  }

  /**
   * Hands a capture of the output port to its reader; empty if the file is something else.
   *
   * @param wide the bits of a register
   */
  static <T> Optional<T> read(
      Input input, RtlOptions rtl, int wide, Function<Transfers, T> reader) {
    int narrow = rtl.outputBits();
    int bits = narrow > 0 ? narrow : (wide + 7) / 8 * 8;
    Optional<PortRows> rows =
        Vcd.recognises(input)
            ? Optional.of(WaveRows.ofStream(input, bits, rtl.stamped()))
            : ExportRows.header(input).map(header -> new ExportRows(input, header));
    return rows.map(
        found -> {
          Transfers transfers = new Transfers(found, bits, narrow > 0);
          try {
            transfers.require("tvalid", 1, ", which says when there is data");
            transfers.require("tdata", narrow > 0 ? narrow : wide, "; is it of another design?");
            return reader.apply(transfers);
          } catch (InputException e) {
            transfers.close();
            throw e;
          }
        });
  }

  /** The bytes on a chip's link, from a waveform. */
  public static InputStream ofLink(Input input) {
    return new Transfers(WaveRows.ofLink(input), Byte.SIZE, true).bytes();
  }

  /** After the first transfer: whether others may have come before the capture began. */
  boolean startsAnywhere() {
    return !rows.followsReset();
  }

  boolean narrow() {
    return narrow;
  }

  /** The beats of a narrow output, least significant byte first. */
  InputStream bytes() {
    return new Pieces() {
      @Override
      protected @Nullable ByteBuffer next() {
        Beat beat = nextOf(bits);
        return beat == null
            ? null
            : ByteBuffer.allocate(Long.BYTES)
                .order(ByteOrder.LITTLE_ENDIAN)
                .putLong(0, beat.data().longValue())
                .limit(bits / Byte.SIZE);
      }

      @Override
      public void close() {
        rows.close();
      }
    };
  }

  /** Refuses a capture without these bits of a signal. */
  void require(String signal, int width, String why) {
    if (!rows.covers(signal, width)) {
      throw refuse(
          "the export lacks "
              + (width > 1 ? "some of the " + width + " bits of " : "")
              + signal
              + why);
    }
  }

  /** Reads the presence of this many sensors with each beat; the capture must have it for all. */
  void readPresence(int count) {
    require("presence", count, ", which says which sensors are in a register");
    sensors = count;
  }

  /** Reads a wider tuser than the two flags; the capture must have all of it. */
  void readUser(int width, String why) {
    require("tuser", width, why);
    userBits = width;
  }

  /** The next transfer, whose data must fit in so many bits; null after the last. */
  @Nullable Beat nextOf(int width) {
    while (rows.advance()) {
      Beat before = previous;
      Beat beat =
          high("tvalid") && (!rows.has("tready") || high("tready"))
              ? new Beat(
                  rows.value("tdata", bits),
                  high("tlast"),
                  rows.value("tuser", userBits).longValue(),
                  sensors == 0 ? 0 : rows.value("presence", sensors).longValue())
              : null;
      previous = beat;
      if (beat != null) {
        if (beat.equals(before) && !rows.has("tready")) {
          throw refuse("the same beat twice is two transfers or a stall; capture tready too");
        }
        if (beat.data().bitLength() > width) {
          throw refuse("tdata is wider than " + width + " bits; is the export of another design?");
        }
        return beat;
      }
    }
    return null;
  }

  boolean has(String signal) {
    return rows.has(signal);
  }

  InputException refuse(String cause) {
    return rows.refuse(cause);
  }

  @Override
  public void close() {
    rows.close();
  }

  private boolean high(String signal) {
    return rows.value(signal, 1).signum() != 0;
  }
}
