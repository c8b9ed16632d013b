package squats.bench;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import squats.analysis.trials.Interval;
import squats.io.safe.Scratch;
import squats.testing.Cli;
import squats.util.Names;

/** Holds the error rates that {@code plan} claims against those that {@code evaluate} measures. */
public final class PlanGrid {
  private static final String SMALL = "--samples 64 --adc-bits 4 ";
  private static final String MEDIUM = "--samples 256 --adc-bits 6 ";
  private static final String NOISE = "-q 0.02 -u 0.02 --frame-error 1e-2 ";

  private PlanGrid() {}

  /** One plan, and the worst that any number of events measured. */
  public record Row(int events, int bits, double claimed, int worstEvents, long bad, long frames) {
    /** Whether the measurement leaves room for the claim, with 95% confidence. */
    public boolean holds() {
      return Interval.ofRate(bad, frames).low() <= claimed;
    }

    double share() {
      return bad == 0 ? 0 : (double) bad / (double) frames / claimed;
    }
  }

  /**
   * Prints the table for the docs, and fails if a claim is broken. The argument is the frames for
   * each count.
   */
  public static void main(String[] arguments) {
    long frames = Long.parseLong(arguments[0]);
    List<String> grid = new ArrayList<>();
    for (String kind : List.of("hashed", "constant-weight", "bernoulli")) {
      for (String sizes : List.of(SMALL, MEDIUM, SMALL + "--sensors 4 ", SMALL + NOISE)) {
        grid.add(sizes + "--kind " + kind);
      }
    }
    grid.addAll(
        2,
        List.of(
            "--samples 1024 --adc-bits 12 --kind hashed",
            "--samples 65536 --adc-bits 16 --kind hashed"));
    grid.add(6, SMALL + "--sensors 4 " + NOISE + "--kind hashed");
    System.out.println(
        "| `plan` | k = 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 |\n|---|---|---|---|---|---|---|---|---|");
    List<String> broken = new ArrayList<>();
    for (String flags : grid) {
      StringBuilder line =
          new StringBuilder("| `" + flags.replaceAll("--frame-error \\S+ ", "") + "` |");
      for (int k = 1; k <= 8; k++) {
        Row row = check(flags + " --events " + k, flags.contains("-q") ? frames / 10 : frames);
        line.append(Names.format(" %d: %.2f |", row.bits(), row.share()));
        if (!row.holds()) {
          broken.add(flags + ": " + row);
        }
      }
      System.out.println(line);
    }
    broken.forEach(System.err::println);
    System.exit(broken.isEmpty() ? 0 : 1);
  }

  /**
   * Plans, by default for a rate of 1e-3, and evaluates every count up to k; in a network also k +
   * 1 and k + 2.
   */
  public static Row check(String flags, long frames) {
    try (Scratch scratch = Scratch.create()) {
      Path design = scratch.resolve("design.toml");
      String all =
          "plan --seconds 0.3 --max-block-rams 100000 --target xilinx7 --json "
              + flags
              + (flags.contains("--frame-error") ? "" : " --frame-error 1e-3");
      JsonObject chosen =
          Cli.run(
                  Stream.<Object>concat(Stream.of(all.split(" +")), Stream.of("-o", design))
                      .toArray())
              .ok()
              .json()
              .getAsJsonObject("chosen");
      int k = chosen.get("events").getAsInt();
      return IntStream.rangeClosed(0, flags.contains("--sensors") ? k + 2 : k)
          .mapToObj(
              events -> {
                // Overloaded frames are slow to decode, and those far below k hardly ever fail.
                long count = events > k || events < k - 1 ? frames / 10 : frames;
                JsonObject measured =
                    Cli.run(
                            "evaluate",
                            design,
                            "--source",
                            "uniform",
                            "--events",
                            events,
                            "--frames",
                            count,
                            "--seed",
                            77,
                            "--json")
                        .ok()
                        .json();
                return new Row(
                    k,
                    chosen.get("bits").getAsInt(),
                    chosen.get("frame_error").getAsDouble(),
                    events,
                    bad(measured, events > k, flags.contains("-q")),
                    count);
              })
          .max(Comparator.comparing((Row row) -> !row.holds()).thenComparingDouble(Row::share))
          .orElseThrow();
    }
  }

  private static long bad(JsonObject measured, boolean overloaded, boolean noisy) {
    long silent = measured.get("silently_wrong_frames").getAsLong();
    return overloaded
        ? silent
        : noisy
            ? measured.get("wrong_frames").getAsLong()
            : silent
                + measured.get("frames").getAsLong()
                - measured.getAsJsonObject("statuses").get("unique").getAsLong();
  }
}
