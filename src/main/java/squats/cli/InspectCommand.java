package squats.cli;

import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import squats.devices.array.HitInspection;
import squats.io.hits.HitInput;
import squats.io.hits.HitList;
import squats.io.recording.Purpose;
import squats.io.safe.Input;
import squats.job.Inspection;
import squats.model.array.ArraySize;

@Command(
    name = "inspect",
    description = "Show which samples squats reads from a recording, and what it passes over.",
    footer = {"  squats inspect scope.csv", "  squats inspect hits.csv --hits time,x,y --clock 25"})
final class InspectCommand extends Subcommand {

  @Parameters(paramLabel = "SIGNAL", description = SignalOptions.RECORDING)
  Path signalFile;

  @Option(names = "--json", description = "Print JSON.")
  boolean json;

  @Mixin SignalOptions signalOptions;

  @Mixin HitOptions hitOptions;

  @Option(
      names = "--array",
      paramLabel = "COLUMNS[xROWS]",
      description =
          "Read it as the hits of this array. With --hits, --clock or --threshold alone, the array is the smallest that holds them.")
  @Nullable String array;

  @Override
  public Integer call() {
    try (Input input = files().open(signalFile)) {
      if (given(
          "--array",
          "--hits",
          "--clock",
          "--wrap",
          "--duration",
          "--duration-unit",
          "--count-from",
          "--threshold",
          "--baseline")) {
        Optional<ArraySize> stated =
            Optional.ofNullable(array).map(text -> ArraySize.parse("--array", text));
        HitInput file =
            hitOptions.open(input, signalOptions, stated.map(ArraySize::channels).orElse(0));
        ArraySize size = stated.orElseGet(file::extent);
        try (HitList hits = HitOptions.read(terminal(), file, size)) {
          return show(HitInspection.of(hits, size), json);
        }
      }
      return show(Inspection.of(signalOptions.open(input, Purpose.SIGNAL), progress()), json);
    }
  }
}
