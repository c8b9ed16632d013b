package squats.io;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import squats.error.InputException;
import squats.io.design.CodebookCsv;
import squats.io.design.DesignFile;
import squats.io.dump.CaptureReader;
import squats.io.dump.FrameSource;
import squats.io.recording.Signal;
import squats.io.safe.Input;
import squats.model.codebook.Shape;
import squats.model.encode.Model;
import squats.testing.Designs;

/**
 * What {@code scripts/fuzz} runs. A parser may read its input or refuse it; anything else is a
 * fault.
 */
public final class FuzzTarget {
  private static final Model SPILL = Designs.model("samples=3 events=1 levels=2 codebook.bits=24");
  private static final Model GROUPS =
      Designs.model("samples=4 events=1 groups=2 levels=2 codebook.bits=24");
  private static final Model NARROW =
      Designs.model("samples=3 events=1 levels=2 codebook.bits=24 output_bits=8");

  private static String chosen = "";
  private static Path scratch;

  private FuzzTarget() {}

  public static void fuzzerInitialize(String[] arguments) throws IOException {
    chosen = arguments[0];
    scratch = Files.createTempFile("squats-fuzz", "");
    scratch.toFile().deleteOnExit();
  }

  public static void fuzzerTestOneInput(byte[] data) throws IOException {
    // Overwriting is much quicker than emptying the file first.
    try (RandomAccessFile file = new RandomAccessFile(scratch.toFile(), "rw")) {
      file.write(data);
      file.setLength(data.length);
    }
    reads(chosen, scratch);
  }

  /** Whether the parser takes the file. */
  static boolean reads(String target, Path file) {
    try (Input input = Input.of(file)) {
      return switch (target) {
        case "text", "binary" -> succeeds(() -> signal(input));
        case "dump", "export" ->
            Stream.of(SPILL, GROUPS, NARROW)
                    .filter(model -> succeeds(() -> drain(FrameSource.open(input, model))))
                    .count()
                > 0;
        case "capture" -> succeeds(() -> drain(new CaptureReader(input, NARROW)));
        case "codebook" -> succeeds(() -> CodebookCsv.read(input, Shape.of(SPILL.design())));
        case "design" -> succeeds(() -> DesignFile.read(input));
        default -> throw new IllegalArgumentException("no such target: " + target);
      };
    }
  }

  private static boolean succeeds(Runnable parser) {
    try {
      parser.run();
      return true;
    } catch (InputException refused) {
      return false;
    }
  }

  private static void signal(Input input) {
    Signal.open(input)
        .forEach(
            (block, count) -> {
              if (!Stream.of(block)
                  .flatMapToDouble(values -> Arrays.stream(values, 0, count))
                  .allMatch(Double::isFinite)) {
                throw new AssertionError("a sample is not finite");
              }
            });
  }

  private static void drain(FrameSource source) {
    try (source) {
      long frames = Stream.generate(source::next).takeWhile(frame -> !frame.isEmpty()).count();
      if (source.samples() < frames) {
        throw new AssertionError("more frames than samples");
      }
    }
  }
}
