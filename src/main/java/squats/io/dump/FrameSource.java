package squats.io.dump;

import java.util.List;
import java.util.Optional;
import squats.io.safe.Input;
import squats.io.text.Lines;
import squats.io.text.Vcd;
import squats.model.encode.Model;
import squats.model.encode.Register;
import squats.model.link.Repairs;

/** Registers from a file, a frame at a time. */
public interface FrameSource extends AutoCloseable {
  /**
   * A dump, a logic analyser's export, a waveform, or for a narrow output the raw bytes, which are
   * told from text by their control characters.
   */
  static FrameSource open(Input input, Model model) {
    byte[] head = input.head(512);
    if (model.design().onChips() && Vcd.recognises(input)) {
      return new ChipReader(input.name(), Transfers.ofLink(input), model);
    }
    if (model.design().onChips()
        && (!Lines.looksLikeText(head) || ChipReader.holdsAPacket(input, model))) {
      return new ChipReader(input.name(), input.open(), model);
    }
    boolean raw = model.design().rtl().outputBits() > 0 && !Lines.looksLikeText(head);
    if (raw) {
      return new CaptureReader(input, model);
    }
    return Transfers.read(
            input,
            model.design().rtl().outputBits(),
            model.bits(),
            transfers -> PortReader.open(input.name(), transfers, model))
        .orElseGet(() -> new DumpReader(input, model));
  }

  /** The registers of the next frame; empty once the source has ended and been found whole. */
  List<Register> next();

  /** After the end: the samples for each sensor that the frames stand for. */
  long samples();

  /** After the end: what the file leaves open, such as a gap that may be a reset. */
  default List<String> doubts() {
    return List.of();
  }

  /** After the end: whether it is a dump with its header, and no capture of the output port. */
  default boolean headed() {
    return false;
  }

  /** After the end: whether it says which of a network's sensors are in its registers. */
  default boolean namesSensors() {
    return headed();
  }

  /** After the end: whether it carries the overflow flag. */
  default boolean flagsOverflow() {
    return true;
  }

  /** After the end: what was mended, if it is a capture of sealed packets. */
  default Optional<Repairs> repairs() {
    return Optional.empty();
  }

  @Override
  void close();
}
