package squats.formats;

import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import squats.codebook.Bits;
import squats.design.Framing;
import squats.encoder.Model;
import squats.encoder.Register;
import squats.error.InputException;
import squats.files.Input;

/**
 * Reads a logic analyser's CSV export of the output port. A frame that the capture ends in comes
 * out as dropped.
 */
final class PortReader implements FrameSource {
  private final Beats beats;
  private final Model model;
  private final Framing frame;
  private long frames;

  private PortReader(Beats beats, Model model) {
    this.beats = beats;
    this.model = model;
    frame = model.design().frame();
  }

  static FrameSource open(Input input, Beats.Header header, Model model) {
    int narrow = model.design().rtl().outputBits();
    Beats beats = new Beats(input, header, narrow > 0 ? narrow : (model.bits() + 7) / 8 * 8);
    try {
      beats.require("tvalid", 1, ", which says when there is data");
      beats.require("tdata", narrow > 0 ? narrow : model.bits(), "; is it of another design?");
      if (narrow > 0) {
        return new CaptureReader(input.name(), new Bytes(beats, narrow / 8), model);
      }
      if (model.design().frame().spills()) {
        beats.require("tlast", 1, ", which says where a frame of a spill design ends");
      }
      if (model.design().rtl().fifoDepth() > 0) {
        beats.require("tuser", 2, ", which marks dropped frames");
      }
      return new PortReader(beats, model);
    } catch (InputException e) {
      beats.close();
      throw e;
    }
  }

  @Override
  public List<Register> next() {
    List<Register> gathered = new ArrayList<>();
    for (Beats.Beat beat = beats.next(); beat != null; beat = beats.next()) {
      if (beat.data().bitLength() > model.bits()) {
        throw beats.refuse(
            "tdata is wider than " + model.bits() + " bits; is the export of another design?");
      }
      boolean dropped = (beat.user() & 2) != 0;
      boolean last =
          beats.has("tlast") ? beat.last() : dropped || gathered.size() + 1 == frame.groups();
      Register register =
          new Register(
              Bits.parseHex(beat.data().toString(16), model.bits()),
              last,
              last && (beat.user() & 1) != 0,
              last && dropped);
      frame
          .fault(gathered.size(), last, register.overflow(), register.dropped())
          .ifPresent(
              fault -> {
                throw beats.refuse(fault);
              });
      gathered.add(register);
      if (last) {
        frames++;
        return gathered;
      }
    }
    if (gathered.isEmpty()) {
      if (frames == 0) {
        throw beats.refuse("holds no registers: tvalid and tready are never high together");
      }
      return List.of();
    }
    frames++;
    return List.of(new Register(new long[Bits.longs(model.bits())], true, false, true));
  }

  @Override
  public long samples() {
    return frames * frame.samples();
  }

  @Override
  public void close() {
    beats.close();
  }

  /** The beats of a narrow output, least significant byte first. */
  @SuppressWarnings("InputStreamSlowMultibyteRead") // Parsing the rows takes the time.
  private static final class Bytes extends InputStream {
    private final Beats beats;
    private final int width;
    private long data;
    private int left;

    Bytes(Beats beats, int width) {
      this.beats = beats;
      this.width = width;
    }

    @Override
    public int read() {
      if (left == 0) {
        Beats.Beat beat = beats.next();
        if (beat == null) {
          return -1;
        }
        if (beat.data().bitLength() > 8 * width) {
          throw beats.refuse(
              "tdata is wider than " + 8 * width + " bits; is the export of another design?");
        }
        data = beat.data().longValue();
        left = width;
      }
      return (int) (data >>> (8 * (width - left--))) & 0xff;
    }

    @Override
    public void close() {
      beats.close();
    }
  }
}
