package squats.bench;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import squats.io.results.Chart;
import squats.io.safe.Scratch;
import squats.testing.Cli;
import squats.util.Names;

/**
 * Measures each family's energy on the recording of nerve spikes, prints the table, and draws the
 * plot.
 */
public final class EnergyStudy {
  private static final String CONVERTER = "--range -32768,32768 --baseline 0 --threshold 2000 ";

  /** A stored codebook of 12 bits would take millions of gates. */
  private static final List<Row> ROWS =
      List.of(
          new Row("list", "--adc-bits 12 --kind list"),
          new Row("syndrome", "--adc-bits 12 --kind syndrome"),
          new Row("hashed", "--adc-bits 12 --kind hashed"),
          new Row("packed", "--adc-bits 12 --kind packed"),
          new Row(
              "constant-weight, 5 bits",
              "--adc-bits 5 --samples 32 --events 1 --kind constant-weight"));

  private record Row(String name, String flags) {}

  private EnergyStudy() {}

  /** Takes the recording's path. */
  public static void main(String[] arguments) throws IOException {
    List<Chart.Series> series = new ArrayList<>();
    System.out.println(
        "| Kind | Clock | Logic | Core | Gating would save | Bits a sample | Pays above, pJ a bit |\n|---|---|---|---|---|---|---|");
    for (Row row : ROWS) {
      JsonObject measured = measure(row, arguments[0]);
      JsonObject raw = measured.getAsJsonObject("alternatives").getAsJsonObject("raw_samples");
      if (series.isEmpty()) {
        series.add(report("raw samples", raw, "", Chart.Style.DASHED));
      }
      series.add(
          report(
              row.name(),
              measured,
              Names.about(raw.get("design_pays_above_pj_per_bit").getAsDouble(), 2),
              Chart.Style.LINE));
    }
    Files.writeString(
        Path.of("docs/img/energy.svg"),
        new Chart(
                "Nerve spikes: core and link together, in 0.18 µm cells",
                new Chart.Axis("the link, pJ a bit", true),
                new Chart.Axis("pJ a sample", true),
                series)
            .svg());
  }

  private static JsonObject measure(Row row, String recording) {
    try (Scratch work = Scratch.create()) {
      Path design = work.resolve("design.toml");
      Cli.run(
              Stream.concat(
                      Stream.of("plan", "--from", recording, "-o", design),
                      Stream.of((CONVERTER + row.flags()).split(" ")))
                  .toArray())
          .ok();
      return Cli.run(
              "cost", design, "--target", "asic", "--synthesize", "--input", recording, "--json")
          .ok()
          .json()
          .getAsJsonObject("measured");
    }
  }

  /** Prints its row, and gives its curve. */
  private static Chart.Series report(
      String name, JsonObject module, String pays, Chart.Style style) {
    JsonObject energy = module.getAsJsonObject("energy");
    double core = module.get("energy_pj_per_sample").getAsDouble();
    double bits = energy.get("bits_per_sample").getAsDouble();
    System.out.println(
        Stream.of(
                energy.get("clock_pj").getAsDouble(),
                energy.get("logic_pj").getAsDouble(),
                core,
                energy.get("gating_saves_pj").getAsDouble(),
                bits)
            .map(figure -> Names.about(figure, 3))
            .collect(Collectors.joining(" | ", "| " + name + " | ", " | " + pays + " |")));
    return new Chart.Series(
        name,
        style,
        IntStream.rangeClosed(-4, 12)
            .mapToDouble(step -> Math.pow(10, step / 4.0))
            .mapToObj(link -> new Chart.Point(link, core + link * bits))
            .toList());
  }
}
