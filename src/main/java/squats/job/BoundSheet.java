package squats.job;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import squats.bounds.Bounds;
import squats.util.Json;
import squats.util.Names;
import squats.util.Outcome;
import squats.util.Table;

/**
 * The paper's bounds on a register's length, for one set of sizes.
 *
 * @param samples those of one sensor in a register
 * @param noiseFactor by which flipped bits lengthen the register
 */
public record BoundSheet(
    int sensors,
    int samples,
    int events,
    int levels,
    double margin,
    double noiseFactor,
    Optional<Sparsity> structured) {
  /** The most events at one index, and of one sensor. */
  public record Sparsity(int perInstant, int perSensor) {}

  private record Row(String key, String label, double bits) {}

  public Outcome outcome() {
    return new Outcome(true, text(), json());
  }

  private String text() {
    Table table = new Table().row("bound", "bits", "rate");
    rows()
        .forEach(
            row ->
                table.row(row.label(), cell(row.bits(), 1), cell(row.bits() / (double) all(), 4)));
    return Names.format(
        "n = %d, T = %d, k = %d, l = %d, margin %s\n%s\nrepetition margin %.3f, noise factor %.3f",
        sensors,
        samples,
        events,
        levels,
        Names.number(margin),
        table,
        Bounds.repetitionMargin(events),
        noiseFactor);
  }

  private Json json() {
    Json json =
        new Json()
            .put("sensors", sensors)
            .put("samples", samples)
            .put("events", events)
            .put("levels", levels)
            .put("margin", margin)
            .put("repetition_margin", Bounds.repetitionMargin(events))
            .put("noise_factor", noiseFactor);
    rows()
        .forEach(
            row ->
                json.put(
                    row.key(),
                    new Json().put("bits", row.bits()).put("rate", row.bits() / (double) all())));
    return json;
  }

  private long all() {
    return (long) sensors * samples;
  }

  private List<Row> rows() {
    double theorem = Bounds.theorem1(all(), events, levels, margin);
    List<Row> rows =
        new ArrayList<>(
            List.of(
                new Row(
                    "counting",
                    "counting bound (necessary)",
                    Bounds.counting(all(), events, levels)),
                new Row("theorem_1", "Theorem 1 (ml)", theorem),
                new Row(
                    "theorem_1_noisy", "Theorem 1 times the noise factor", noiseFactor * theorem),
                new Row(
                    "corollary_1",
                    "Corollary 1 (ml)",
                    Bounds.corollary1(all(), events, levels, margin)),
                new Row(
                    "proposition_1",
                    "Proposition 1 (coma)",
                    Bounds.proposition1(all(), events, levels, margin)),
                new Row(
                    "proposition_2",
                    "Proposition 2, overall",
                    Bounds.proposition2(all(), events, levels, margin))));
    structured.ifPresent(
        most ->
            rows.add(
                new Row(
                    "proposition_2_structured",
                    "Proposition 2, structured, k = " + (long) most.perInstant() * most.perSensor(),
                    Bounds.proposition2Structured(
                        sensors, samples, most.perInstant(), most.perSensor(), levels, margin))));
    return rows;
  }

  private static String cell(double value, int decimals) {
    return Double.isNaN(value)
        ? "undefined"
        : BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_UP).toPlainString();
  }
}
