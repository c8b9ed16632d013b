package squats.cli;

import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import squats.bounds.Bounds;
import squats.devices.Devices;
import squats.error.InputException;
import squats.io.design.DesignFile;
import squats.io.safe.Input;
import squats.job.BoundSheet;
import squats.model.design.Design;
import squats.model.design.Framing;
import squats.util.Names;
import squats.util.Ranges;

@Command(
    name = "bounds",
    description =
        "Print the paper's bounds on a register's length, for a design or for given sizes.",
    footer = {
      "  squats bounds design.toml",
      "  squats bounds --samples 100 --events 3 --levels 254 --margin 0.8"
    })
final class BoundsCommand extends Subcommand {
  @Parameters(
      arity = "0..1",
      paramLabel = "DESIGN",
      description = "A design file (TOML). Options replace its values.")
  @Nullable Path designFile;

  @Option(
      names = "--samples",
      paramLabel = "T",
      description = "The samples of one sensor in a register.")
  @Nullable Long samples;

  @Option(
      names = "--events",
      paramLabel = "K",
      description = "The most events, of all sensors together.")
  @Nullable Long events;

  @Option(
      names = "--levels",
      paramLabel = "L",
      description = "How many of the converter's codes are events.")
  @Nullable Long levels;

  @Option(names = "--sensors", paramLabel = "N", description = "The sensors (default 1).")
  @Nullable Long sensors;

  @Option(
      names = "--per-sensor",
      paramLabel = "K",
      description = "The most events of one sensor; with --per-instant, adds the structured bound.")
  @Nullable Long perSensor;

  @Option(
      names = "--per-instant",
      paramLabel = "K",
      description = "The most events at one instant, of all sensors together.")
  @Nullable Long perInstant;

  @Option(names = "--margin", paramLabel = "E", description = "The paper's epsilon (default 0).")
  double margin;

  @Option(
      names = "--zero-to-one",
      paramLabel = "Q",
      description = "The chance that a 0 flips (default 0).")
  @Nullable Double zeroToOne;

  @Option(
      names = "--one-to-zero",
      paramLabel = "U",
      description = "The chance that a 1 flips (default 0).")
  @Nullable Double oneToZero;

  @Option(names = "--json", description = "Print JSON.")
  boolean json;

  @Override
  public Integer call() {
    Optional<Design> design = Optional.ofNullable(designFile).map(this::read);
    if (events == null && design.filter(d -> !d.countsEvents()).isPresent()) {
      throw new InputException(
          "--events",
          "is missing, and this design has no k: its bits depend on the signal, and plan --from and run count them. For the bounds at some k, give it");
    }
    int n =
        size(
            "--sensors",
            sensors,
            design.map(d -> d.network().sensors()).or(() -> Optional.of(1)),
            1 << 20);
    int t =
        size("--samples", samples, design.map(d -> d.frame().longestGroup()), Framing.MAX_SAMPLES);
    long all = (long) n * t;
    int k =
        size(
            "--events",
            events,
            design.map(d -> (int) Math.min(d.frame().events(), d.slots())),
            Math.min(all, Framing.MAX_SAMPLES));
    int l =
        size("--levels", levels, design.map(d -> d.adc().eventCodes().count()), Integer.MAX_VALUE);
    if (!(margin >= 0 && margin <= 1000)) {
      throw new InputException("--margin", "must be from 0 to 1000, not " + Names.number(margin));
    }
    double factor =
        Bounds.noiseFactor(
            chance("--zero-to-one", zeroToOne, design.map(d -> d.noise().zeroToOne())),
            chance("--one-to-zero", oneToZero, design.map(d -> d.noise().oneToZero())));
    return show(new BoundSheet(n, t, k, l, margin, factor, sparsity(n, t)).outcome(), json);
  }

  private Optional<BoundSheet.Sparsity> sparsity(int n, int t) {
    if (perSensor == null && perInstant == null) {
      return Optional.empty();
    }
    if (perSensor == null || perInstant == null) {
      throw new InputException(
          perSensor == null ? "--per-instant" : "--per-sensor",
          "the structured bound needs both --per-sensor and --per-instant");
    }
    return Optional.of(
        new BoundSheet.Sparsity(
            (int) Ranges.within("--per-instant", perInstant, 1, n),
            (int) Ranges.within("--per-sensor", perSensor, 1, t)));
  }

  private Design read(Path file) {
    try (Input input = files().open(file)) {
      return Devices.design(DesignFile.settings(input));
    }
  }

  private static int size(
      String option, @Nullable Long given, Optional<Integer> fallback, long max) {
    long value =
        given != null
            ? given
            : fallback.orElseThrow(
                () -> new InputException(option, "is missing; give it, or a design file"));
    return (int) Ranges.within(option, value, 1, max);
  }

  private static double chance(String option, @Nullable Double given, Optional<Double> fallback) {
    double value = given != null ? given : fallback.orElse(0.0);
    if (!(value >= 0 && value < 1)) {
      throw new InputException(
          option, "must be at least 0 and below 1, not " + Names.number(value));
    }
    return value;
  }
}
