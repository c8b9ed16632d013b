package squats.hardware.rtl;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * All Verilog of a design.
 *
 * @param tops one for each chip
 * @param extras modules that users may instantiate elsewhere, and that no top needs
 */
public record Rtl(List<Unit> tops, List<Unit> extras) {
  /** All tops as one, under the design's name. */
  public Unit whole() {
    Parts all = tops.get(0).parts();
    Map<String, Supplier<Stream<String>>> images = new LinkedHashMap<>();
    for (Unit top : tops) {
      all = all.plus(top.parts().list());
      images.putAll(top.images());
    }
    return new Unit(all.design(), tops.get(0).summary(), tops.get(0).ports(), all, images);
  }

  /** Each unit that has a file list. */
  public List<Unit> listed() {
    Map<String, Unit> units = new LinkedHashMap<>();
    Stream.of(List.of(whole()), tops, extras)
        .flatMap(List::stream)
        .forEach(unit -> units.put(unit.name(), unit));
    return List.copyOf(units.values());
  }
}
