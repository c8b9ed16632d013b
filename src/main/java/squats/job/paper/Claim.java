package squats.job.paper;

import squats.io.results.Csv;
import squats.util.Names;

/**
 * A row of the table of claims.
 *
 * @param rule what is measured, and the values that would bear the paper out
 */
record Claim(
    String quantity,
    String paper,
    String rule,
    Reading reading,
    String details,
    Agreement verdict) {
  static final String HEADER = "quantity,paper,measured,remark,rule,verdict,value,low,high\n";

  String csv() {
    return Csv.row(
        quantity,
        paper,
        details.isEmpty() ? reading.text() : reading.text() + "; " + details,
        verdict.text(),
        rule,
        Names.of(verdict),
        Names.format("%.4e", reading.value()),
        Names.format("%.4e", reading.low()),
        Double.isInfinite(reading.high()) ? "" : Names.format("%.4e", reading.high()));
  }
}
