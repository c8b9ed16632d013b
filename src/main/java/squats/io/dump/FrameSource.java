package squats.io.dump;

import java.io.InputStream;
import java.util.List;
import java.util.Optional;
import squats.io.safe.Input;
import squats.io.text.Lines;
import squats.model.encode.Register;
import squats.model.encode.RegisterStream;
import squats.model.link.Corrections;
import squats.model.link.Packets;

/** Registers from a file, a frame at a time. */
public interface FrameSource extends AutoCloseable {

  /**
   * A dump, a logic analyser's export, a waveform, or for a narrow output the raw bytes, which are
   * told from text by their control characters.
   */
  static FrameSource open(Input input, RegisterStream stream) {
    if (input.live()) {
      return stream.rtl().outputBits() == 0 || startsAsDump(input)
          ? new DumpReader(input, stream)
          : ofPackets(input, input.open(), stream);
    }
    if (stream.rtl().outputBits() > 0
        && (!Lines.looksLikeText(input.head(512))
            || PacketFinder.findsOneIn(input, new Packets(stream)))) {
      return ofPackets(input, input.open(), stream);
    }
    Optional<InputStream> logged =
        stream.rtl().outputBits() > 0 ? HexBytes.of(input, stream.bits()) : Optional.empty();
    if (logged.isPresent()) {
      return ofPackets(input, logged.get(), stream);
    }
    return Transfers.read(
            input,
            stream.rtl(),
            stream.bits(),
            transfers ->
                transfers.narrow()
                    ? ofPackets(input, transfers.bytes(), stream)
                    : new PortReader(transfers, stream))
        .orElseGet(() -> new DumpReader(input, stream));
  }

  /** For a live input, which cannot wait for enough bytes to tell all forms apart. */
  static boolean startsAsDump(Input input) {
    return input.startsWith("// " + DumpLines.START);
  }

  private static FrameSource ofPackets(Input input, InputStream bytes, RegisterStream stream) {
    if (stream.rtl().stamped() || (stream.timed() && input.live())) {
      return new StampedCapture(input.name(), bytes, stream, input.live());
    }
    CaptureReader packets = new CaptureReader(input.name(), bytes, stream, input.live());
    return stream.timed() ? new TimedCapture(input.name(), packets) : packets;
  }

  /** The registers of the next frame; empty once the source has ended and been found whole. */
  List<Register> next();

  /**
   * When that frame was; empty if frames just follow each other, or have their time in their
   * register.
   */
  default Optional<Place> place() {
    return Optional.empty();
  }

  /**
   * After the first frame: whether others may have come before it, with no marker to stand for
   * them.
   */
  default boolean startsLate() {
    return false;
  }

  /**
   * After the end: the samples for each sensor that the frames stand for, unless they are timed.
   */
  default long samples() {
    return 0;
  }

  /** After the end: what the file leaves open, such as a gap that may be a reset. */
  default List<String> doubts() {
    return List.of();
  }

  /** After the end: whether it says which of a network's sensors are in its registers. */
  default boolean namesSensors() {
    return false;
  }

  /** After the end: whether it carries the overflow flag. */
  default boolean flagsOverflow() {
    return true;
  }

  /** After the end: what was corrected, if it is a capture of packets with check bits. */
  default Optional<Corrections> corrections() {
    return Optional.empty();
  }

  @Override
  void close();
}
