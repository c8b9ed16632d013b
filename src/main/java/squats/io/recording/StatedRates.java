package squats.io.recording;

import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * The sample rates that a file of several arrays gives as settings. Each holds for the group or the
 * array that has it.
 */
final class StatedRates {
  private static final Pattern RATE =
      Pattern.compile("(?i)fs|(sampl(e|ing)_?(rate|freq(uency)?)|rate)(_?hz)?");
  private static final Pattern UNIT =
      Pattern.compile("([kKMG]?)(?i:hz|hertz|sps|sa?/s|samples/s|1/s)|()");

  private final Map<String, Set<Double>> byOwner = new HashMap<>();

  static boolean isRate(String name) {
    return RATE.matcher(name).matches();
  }

  /**
   * Takes a setting of what lies at this path. One in an unknown unit leaves the rate there
   * unknown.
   */
  void add(String owner, double value, String unit) {
    Matcher known = UNIT.matcher(unit.strip());
    double scale =
        known.matches()
            ? Map.of("k", 1e3, "K", 1e3, "M", 1e6, "G", 1e9)
                .getOrDefault(Objects.toString(known.group(1), ""), 1.0)
            : Double.NaN;
    byOwner.computeIfAbsent(owner, any -> new HashSet<>()).add(value * scale);
  }

  /**
   * That of the array itself or of the nearest group around it. Failing that, a file's only rate
   * holds for all, since settings often have a group of their own.
   */
  OptionalDouble of(String path) {
    Set<Double> rates =
        byOwner.keySet().stream()
            .filter(
                owner ->
                    owner.isEmpty()
                        || path.equals(owner)
                        || path.startsWith(owner + "/")
                        || path.startsWith(owner + "."))
            .max(Comparator.comparingInt(String::length))
            .map(byOwner::get)
            .orElseGet(
                () -> byOwner.values().stream().flatMap(Set::stream).collect(Collectors.toSet()));
    return rates.stream()
        .mapToDouble(Double::doubleValue)
        .filter(rate -> rates.size() == 1 && rate > 0 && Double.isFinite(rate))
        .findFirst();
  }
}
