package squats.hardware.cost;

import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.concurrent.ConcurrentHashMap;
import squats.io.template.Templates;

/** The logic that one of each piece takes on a target, as {@code scripts/fit-cost} fitted it. */
public record Prices(Target target, Map<String, Price> each) {
  private static final Map<Target, Prices> PACKAGED = new ConcurrentHashMap<>();

  /** One piece's price, and the most of it that a fitted design had. */
  public record Price(double logic, double most) {}

  /** The packaged prices. The file has a piece's price and its most for each target in turn. */
  public static Prices of(Target target) {
    return PACKAGED.computeIfAbsent(target, Prices::read);
  }

  /** A piece that no fitted design had is taken for a look-up table. */
  public Price of(String piece) {
    return each.getOrDefault(piece, new Price(target.lutArea(), 0));
  }

  private static Prices read(Target target) {
    Properties all = new Properties();
    try {
      all.load(new StringReader(Templates.resource("cost.properties")));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    Map<String, Price> each = new HashMap<>();
    int at = 2 * List.of(Target.values()).indexOf(target);
    for (String piece : all.stringPropertyNames()) {
      String[] figures = all.getProperty(piece, "").split("[ /]+", -1);
      each.put(
          piece, new Price(Double.parseDouble(figures[at]), Double.parseDouble(figures[at + 1])));
    }
    return new Prices(target, Map.copyOf(each));
  }
}
