package squats.io.dump;

import java.util.ArrayList;
import java.util.List;
import squats.model.design.Framing;
import squats.model.encode.Model;
import squats.model.encode.Register;
import squats.model.encode.SensorSet;
import squats.util.Bits;

/**
 * Reads an export or a waveform of the output port. A frame that the capture ends in comes out as
 * dropped.
 */
final class PortReader implements FrameSource {
  private final Transfers transfers;
  private final Model model;
  private final Framing frame;
  private long frames;

  /** Whether the marker has come with which a two-clock core closes a run. */
  private boolean closed;

  private PortReader(Transfers transfers, Model model) {
    this.transfers = transfers;
    this.model = model;
    frame = model.design().frame();
  }

  static FrameSource open(String name, Transfers transfers, Model model) {
    if (transfers.narrow()) {
      return new CaptureReader(name, transfers.bytes(), model);
    }
    if (model.design().frame().spills()) {
      transfers.require("tlast", 1, ", which says where a frame of a spill design ends");
    }
    if (model.design().rtl().fifoDepth() > 0) {
      transfers.require("tuser", 2, ", which marks dropped frames");
    }
    PortReader reader = new PortReader(transfers, model);
    if (reader.namesSensors()) {
      transfers.readPresence(model.design().network().sensors());
    }
    return reader;
  }

  @Override
  public List<Register> next() {
    List<Register> gathered = new ArrayList<>();
    for (Transfers.Beat beat = transfers.nextOf(model.bits());
        beat != null;
        beat = transfers.nextOf(model.bits())) {

      if (closed) {
        throw transfers.refuse(
            "the core was reset before this row, and its frames start again from 0; decode each run from an export of its own");
      }
      boolean dropped = (beat.user() & 2) != 0;
      closed = dropped && (beat.user() & 1) != 0;
      boolean last =
          transfers.has("tlast") ? beat.last() : dropped || gathered.size() + 1 == frame.groups();
      Register register =
          new Register(
              Bits.parseHex(beat.data().toString(16), model.bits()),
              last,
              last && !dropped && (beat.user() & 1) != 0,
              last && dropped);
      frame
          .fault(gathered.size(), last, register.overflow(), register.dropped())
          .ifPresent(
              fault -> {
                throw transfers.refuse(fault);
              });
      int sensors = model.design().network().sensors();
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
    return List.of(Register.droppedMarker(model.bits()));
  }

  @Override
  public long samples() {
    return frames * frame.samples();
  }

  @Override
  public boolean namesSensors() {
    return model.design().rtl().presencePort() && transfers.has("presence");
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
