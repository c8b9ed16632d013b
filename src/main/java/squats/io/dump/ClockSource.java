package squats.io.dump;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import squats.io.safe.Input;
import squats.io.text.Lines;
import squats.model.array.ArrayModel;
import squats.model.array.BusyClock;
import squats.model.link.Repairs;

/** An array's registers from a file, with rising clocks. */
public interface ClockSource extends AutoCloseable {
  /** A dump, a logic analyser's export, a waveform, or for a narrow output the raw bytes. */
  static ClockSource open(Input input, ArrayModel model) {
    if (model.design().rtl().outputBits() > 0 && !Lines.looksLikeText(input.head(512))) {
      return new ArrayPacketReader(
          input.name(), new CaptureReader(input.name(), input.open(), model), model);
    }
    return Transfers.read(
            input,
            model.design().rtl().outputBits(),
            model.wires(),
            transfers -> ArrayPortReader.open(input.name(), transfers, model))
        .orElseGet(() -> new ArrayDumpReader(input, model));
  }

  /** The next register; null once the source has ended and been found whole. */
  @Nullable BusyClock next();

  /** After the end: what the file leaves open. */
  default List<String> doubts() {
    return List.of();
  }

  /** After the end: what was mended, if it is a capture of sealed packets. */
  default Optional<Repairs> repairs() {
    return Optional.empty();
  }

  @Override
  void close();
}
