package squats.io.dump;

import java.util.ArrayList;
import java.util.List;
import squats.model.design.Framing;
import squats.model.encode.Register;
import squats.model.encode.RegisterStream;
import squats.model.encode.SensorSet;
import squats.util.Bits;

/**
 * Reads an export or a waveform of the output port. A frame that the capture ends in comes out as
 * dropped.
 */
final class PortReader implements FrameSource {
  private static final int FLAG_BITS = 2;

  private final Transfers transfers;
  private final RegisterStream stream;
  private final ClockNumbers numbers;
  private final Framing frame;
  private long frames;

  /** Whether the marker has come with which a two-clock core closes a run. */
  private boolean closed;

  PortReader(Transfers transfers, RegisterStream stream) {
    this.transfers = transfers;
    this.stream = stream;
    frame = stream.frame();
    numbers = new ClockNumbers(transfers::refuse);
    if (frame.spills()) {
      transfers.require("tlast", 1, ", which says where a frame of a spill design ends");
    }
    if (stream.timed()) {
      transfers.readUser(
          RegisterStream.TIME_BITS + FLAG_BITS, ", which has the clock's number and marks losses");
    } else if (stream.marksDrops()) {
      transfers.require("tuser", FLAG_BITS, ", which marks dropped frames");
    }
    if (namesSensors()) {
      transfers.readPresence(stream.sensors());
    }
  }

  @Override
  public List<Register> next() {
    List<Register> gathered = new ArrayList<>();
    for (Transfers.Beat beat = transfers.nextOf(stream.bits());
        beat != null;
        beat = transfers.nextOf(stream.bits())) {

      if (closed) {
        throw transfers.refuse(
            "the core was reset before this row, and its frames start again from 0; decode each run from an export of its own");
      }
      boolean dropped = (beat.user() & 2) != 0;
      closed = dropped && (beat.user() & 1) != 0;
      long time =
          !stream.timed()
              ? 0
              : closed ? numbers.afterLast() : numbers.next(beat.user() >>> FLAG_BITS);
      boolean last =
          (transfers.has("tlast") && !stream.timed())
              ? beat.last()
              : dropped || gathered.size() + 1 == frame.groups();
      Register register =
          new Register(
              Bits.parseHex(beat.data().toString(16), stream.bits()),
              last,
              last && !dropped && (beat.user() & 1) != 0,
              last && dropped,
              SensorSet.NONE,
              time);
      frame
          .fault(gathered.size(), last, register.overflow(), register.dropped())
          .ifPresent(
              fault -> {
                throw transfers.refuse(fault);
              });
      int sensors = stream.sensors();
      SensorSet present = new SensorSet(beat.presence());
      if (!present.intersection(SensorSet.all(sensors)).equals(present)) {
        throw transfers.refuse(
            "presence names more than " + sensors + " sensors; is the export of another design?");
      }
      gathered.add(namesSensors() ? register.withPresent(present, sensors) : register);
      if (last) {
        frames++;
        return gathered;
      }
    }
    if (gathered.isEmpty()) {
      if (frames == 0) {
        throw transfers.refuse("holds no registers: tvalid and tready are never high together");
      }
      return List.of();
    }
    frames++;
    return List.of(Register.droppedMarker(stream.bits()));
  }

  @Override
  public boolean startsLate() {
    return transfers.startsAnywhere();
  }

  @Override
  public long samples() {
    return frames * stream.instants();
  }

  @Override
  public boolean namesSensors() {
    return stream.rtl().presencePort() && transfers.has("presence");
  }

  @Override
  public boolean flagsOverflow() {
    return transfers.has("tuser");
  }

  @Override
  public void close() {
    transfers.close();
  }
}
