package squats.io;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import squats.devices.Devices;
import squats.error.InputException;
import squats.io.design.CodebookCsv;
import squats.io.design.DesignFile;
import squats.io.dump.FrameSource;
import squats.io.dump.PoolResults;
import squats.io.hits.ClockPeriod;
import squats.io.hits.HitTable;
import squats.io.recording.Cursor;
import squats.io.recording.Purpose;
import squats.io.recording.RawOptions;
import squats.io.recording.ReadOptions;
import squats.io.recording.Signal;
import squats.io.recording.TextOptions;
import squats.io.recording.TimeOptions;
import squats.io.safe.Input;
import squats.model.array.ArrayModel;
import squats.model.codebook.Shape;
import squats.model.encode.Model;
import squats.model.family.ArrayRules;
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

  private static final Model CHIPS = Designs.model("transport=packets sensors=2 sample_clocks=4");
  private static final ArrayModel ARRAY = Designs.array("columns=9 events=1");
  private static final ArrayModel NARROW_ARRAY =
      Designs.array("columns=9 events=1 output_bits=8 fifo_depth=2");
  private static final List<ReadOptions> OTHER_WAYS =
      List.of(
          new ReadOptions(
              Purpose.SIGNAL,
              TextOptions.NONE,
              new TimeOptions(1.0, true, false, null, null),
              null,
              null,
              null,
              false),
          new ReadOptions(Purpose.SIGNAL, TextOptions.NONE, TimeOptions.NONE, null, null, 2, false),
          new ReadOptions(
              Purpose.SIGNAL,
              TextOptions.NONE,
              TimeOptions.NONE,
              new RawOptions("uint8,int16le", 1, null, 8, null),
              null,
              null,
              false));
  private static final int ENOUGH = 200;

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
        case "text", "binary", "container" -> recording(input);
        case "waveform" -> any(List.of(recording(input), registers(input)));
        case "dump", "export", "capture" -> registers(input);
        case "wiring" ->
            any(
                List.of(
                    succeeds(
                        () ->
                            DesignFile.model(
                                ArrayRules.validate(
                                    Designs.settings(
                                        "columns=9 events=1 kind=file file='"
                                            + file.toAbsolutePath()
                                            + "'")),
                                file)),
                    succeeds(() -> drain(new PoolResults(input, ARRAY, 0), false))));
        case "codebook" -> succeeds(() -> CodebookCsv.read(input, Shape.of(SPILL.design())));
        case "design" -> succeeds(() -> Devices.design(DesignFile.settings(input)));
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

  private static boolean any(List<Boolean> reads) {
    return reads.contains(true);
  }

  private static boolean recording(Input input) {
    OTHER_WAYS.forEach(options -> succeeds(() -> signal(input, options)));
    ReadOptions list =
        new ReadOptions(Purpose.LIST, TextOptions.NONE, TimeOptions.NONE, null, null, null, false);
    return any(
        List.of(
            succeeds(
                () ->
                    HitTable.of(Signal.open(input, list), List.of(), ClockPeriod.ONE, 0).extent()),
            succeeds(() -> signal(input, ReadOptions.NONE))));
  }

  private static boolean registers(Input input) {
    return any(
        Stream.concat(
                Stream.of(SPILL, GROUPS, NARROW, CHIPS)
                    .map(model -> succeeds(() -> drain(Designs.open(input, model), true))),
                Stream.of(ARRAY, NARROW_ARRAY)
                    .map(model -> succeeds(() -> drain(FrameSource.open(input, model), false))))
            .toList());
  }

  /** A few bytes can rightly stand for billions of samples, so it stops early. */
  private static void signal(Input input, ReadOptions options) {
    Signal whole = Signal.open(input, options);
    for (Signal part : whole.parts().stream().limit(16).toList()) {
      double[][] block = new double[part.columns().size()][64];
      try (Cursor cursor = part.cursor()) {
        for (int blocks = 0, count = 1; count > 0 && blocks < ENOUGH; blocks++) {
          count = cursor.read(block);
          for (double[] values : block) {
            if (!Arrays.stream(values, 0, count).allMatch(Double::isFinite)) {
              throw new AssertionError("a sample is not finite");
            }
          }
        }
        cursor.passedOver();
      }
    }
    whole.rate();
  }

  private static void drain(FrameSource source, boolean sampled) {
    try (source) {
      long frames = Stream.generate(source::next).takeWhile(frame -> !frame.isEmpty()).count();
      if (sampled && source.samples() < frames) {
        throw new AssertionError("more frames than samples");
      }
    }
  }
}
