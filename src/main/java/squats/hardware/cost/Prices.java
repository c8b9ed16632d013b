package squats.hardware.cost;

import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.Properties;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import squats.io.template.Templates;
import squats.model.stage.Feature;
import squats.util.Names;

/** The logic that one of each feature takes on a target, as {@code scripts/fit-cost} fitted it. */
public record Prices(Map<Feature, Double> each) {
  /** The packaged coefficients. */
  public static Prices of(Target target) {
    Properties all = new Properties();
    try {
      all.load(new StringReader(Templates.resource("cost.properties")));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return new Prices(
        Stream.of(Feature.values())
            .collect(
                Collectors.toMap(
                    f -> f, f -> Double.parseDouble(all.getProperty(key(target, f), "0")))));
  }

  /** A coefficient's name in the file. */
  public static String key(Target target, Feature feature) {
    return Names.of(target) + "." + Names.of(feature);
  }

  double of(Feature feature) {
    return each.getOrDefault(feature, 0.0);
  }
}
