package squats.bench;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import squats.hardware.cost.Prices;
import squats.hardware.cost.Target;

/**
 * Least squares with no negative price, on whole designs and on their modules. A price that the
 * designs leave open stays near that of one look-up table.
 */
final class PriceFit {
  /** The errors that weigh as much as a price that is off by a whole look-up table. */
  private static final double DESIGN_ERROR = 0.05;

  private static final double MODULE_ERROR = 0.03;

  /** Errors of small things count as if they were so many look-up tables larger. */
  private static final double FLOOR = 30;

  private static final int SWEEPS = 1000;

  private final Map<String, List<Entry>> columns = new TreeMap<>();
  private final List<Double> goals = new ArrayList<>();

  private record Entry(int row, double weight) {}

  private PriceFit() {}

  static Prices of(Target target, List<CostPoint> points) {
    PriceFit fit = new PriceFit();
    double lut = target.lutArea();
    Map<String, Double> most = new TreeMap<>();
    for (CostPoint point : points) {
      double total = point.measured().logic() / lut;
      fit.row(point.counts().pieces(), total, DESIGN_ERROR * (total + FLOOR));
      for (CostPoint.Part part : point.parts()) {
        double own = part.logic() / lut;
        fit.row(part.pieces(), own, MODULE_ERROR * Math.sqrt((own + FLOOR) * (total + FLOOR)));
      }
      point.counts().pieces().forEach((piece, count) -> most.merge(piece, count, Math::max));
    }
    most.keySet().forEach(piece -> fit.row(Map.of(piece, 1.0), 1, 1));
    Map<String, Prices.Price> each = new TreeMap<>();
    fit.solve()
        .forEach((piece, price) -> each.put(piece, new Prices.Price(price * lut, most.get(piece))));
    return new Prices(target, each);
  }

  private void row(Map<String, Double> pieces, double goal, double error) {
    pieces.forEach(
        (piece, count) ->
            columns
                .computeIfAbsent(piece, any -> new ArrayList<>())
                .add(new Entry(goals.size(), count / error)));
    goals.add(goal / error);
  }

  /** By coordinate descent. */
  private Map<String, Double> solve() {
    double[] left = goals.stream().mapToDouble(goal -> goal).toArray();
    Map<String, Double> prices = new TreeMap<>();
    for (int sweep = 0; sweep < SWEEPS; sweep++) {
      columns.forEach(
          (piece, column) -> {
            double pull = 0;
            double norm = 0;
            for (Entry entry : column) {
              pull += entry.weight() * left[entry.row()];
              norm += entry.weight() * entry.weight();
            }
            double change = Math.max(-prices.getOrDefault(piece, 0.0), pull / norm);
            prices.merge(piece, change, Double::sum);
            column.forEach(entry -> left[entry.row()] -= change * entry.weight());
          });
    }
    return prices;
  }
}
