package squats.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import squats.devices.array.WiringPlanner;
import squats.devices.base.Planned;
import squats.devices.base.Recording;
import squats.error.InputException;
import squats.io.safe.Input;
import squats.model.array.ArraySize;
import squats.model.array.Readout;
import squats.model.design.Key;
import squats.model.design.Settings;
import squats.model.family.ArrayKind;
import squats.model.family.Kinds;
import squats.util.Names;
import squats.util.Ranges;

/** What {@code plan} takes for an array. */
final class ArrayPlanOptions {
  @Option(
      names = "--array",
      paramLabel = "COLUMNS[xROWS]",
      description =
          "Choose the wiring of an array of this size, for the hits in --from or for --events.")
  @Nullable String size;

  @Option(
      names = "--certain",
      paramLabel = "SHARE",
      description =
          "With --array: the share of the recording's hits that the wires must identify beyond doubt (default ${DEFAULT-VALUE}).")
  double share = 0.99;

  @Option(
      names = "--mask",
      paramLabel = "CHANNEL",
      split = ",",
      description = "With --array: channels to leave out, counted from 0.")
  List<Long> masked = new ArrayList<>();

  @Option(
      names = "--wire-faults",
      paramLabel = "F",
      description = "With --array: keep the share and the promise with any F wires wrong, up to 2.")
  long faults;

  @Option(
      names = "--max-fan-in",
      paramLabel = "N",
      description = "With --array: the most channels on one wire.")
  long fanIn = Long.MAX_VALUE;

  @Option(
      names = "--max-fan-out",
      paramLabel = "N",
      description = "With --array: the most wires of one channel.")
  long fanOut = Long.MAX_VALUE;

  Planned plan(PlanCommand command) {
    command.refuse(
        "does not go with --array",
        "--samples",
        "--adc-bits",
        "--range",
        "--overflow",
        "--sensors",
        "--links",
        "-q",
        "-u",
        "--frame-error",
        "--target",
        "--max-luts",
        "--max-block-rams");
    ArraySize array = ArraySize.parse("--array", String.valueOf(size));
    Settings fixed =
        Settings.empty("plan")
            .with(Key.NAME, command.name)
            .with(Key.COLUMNS, array.columns())
            .with(Key.ROWS, array.rows());
    fixed = masked.isEmpty() ? fixed : fixed.with(Key.MASKED, masked);
    fixed = command.outputBits == null ? fixed : fixed.with(Key.OUTPUT_BITS, command.outputBits);
    fixed = command.timestamp == null ? fixed : fixed.with(Key.TIMESTAMP, command.timestamp);
    fixed = faults == 0 ? fixed : fixed.withFlag(Key.WIRE_FAULTS, faults);
    boolean held = command.hitOptions.duration != null;
    fixed = held ? fixed.with(Key.ARRAY_HITS, Readout.Length.HELD) : fixed;
    WiringPlanner planning =
        new WiringPlanner(
            fixed,
            held && (command.kind == null || command.auto())
                ? List.of(Kinds.forArrays(ArrayKind.Role.FOR_HELD_HITS), kind(null))
                : List.of(kind(command.auto() ? null : command.kind)),
            command.events == null
                ? 1
                : (int) Ranges.within("--events", command.events, 1, array.channels()),
            Ranges.within("--max-fan-in", fanIn, 1, Long.MAX_VALUE),
            Ranges.within("--max-fan-out", fanOut, 1, Long.MAX_VALUE));
    Path file = command.signalFile;
    if (file == null) {
      command.refuse(
          "needs --from",
          "--certain",
          "--hits",
          "--clock",
          "--count-from",
          "--duration",
          "--duration-unit",
          "--threshold",
          "--baseline");
      if (command.events == null) {
        throw new InputException(
            "--array", "needs --from HITS, or --events K for the hits that must always be certain");
      }
      return planning.fromNumbers();
    }
    Ranges.share("--certain", share);
    try (Input input = command.files().open(file);
        Recording recording =
            command.hitOptions.recording(command.terminal(), input, command.signalOptions)) {
      return planning.fromHits(
          recording.hits(array),
          share,
          command.linkRate == null ? OptionalDouble.empty() : OptionalDouble.of(command.linkRate),
          command.seconds,
          command.progress());
    }
  }

  private static ArrayKind kind(@Nullable String name) {
    List<ArrayKind> kinds =
        Kinds.forArrays().stream().filter(kind -> kind.role() != ArrayKind.Role.NONE).toList();
    return name == null
        ? Kinds.forArrays(ArrayKind.Role.USUAL)
        : Kinds.forArrays(name)
            .filter(kinds::contains)
            .orElseThrow(
                () ->
                    new InputException(
                        "--kind",
                        "for an array, choose one of "
                            + Names.some(
                                kinds.stream().map(ArrayKind::name).toList(), kinds.size())));
  }
}
