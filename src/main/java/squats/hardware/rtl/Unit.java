package squats.hardware.rtl;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/**
 * A module that is used on its own, with all that it needs.
 *
 * @param summary a line for people
 * @param images the lines of each ROM image that it loads, by file name
 */
public record Unit(
    String name,
    String summary,
    List<Port> ports,
    Parts parts,
    Map<String, Supplier<Stream<String>>> images) {
  public Unit withImages(Map<String, Supplier<Stream<String>>> loaded) {
    return new Unit(name, summary, ports, parts, loaded);
  }

  /** Its Verilog files, each after those that it needs. */
  public List<String> sources() {
    return parts.list().stream().map(Part::file).toList();
  }

  /** Whether some signal goes from one clock to another, or comes without a clock. */
  public boolean crosses() {
    return port("m_aclk").isPresent() || ports.stream().anyMatch(Port::asynchronous);
  }

  public Optional<Port> port(String called) {
    return ports.stream().filter(port -> port.name().equals(called)).findFirst();
  }

  /** A file under its name, whose template sees it as {@code $unit}, and these values. */
  public Part document(String ending, String template, Map<String, Object> more) {
    Map<String, Object> values = new HashMap<>(parts.values());
    values.putAll(
        Map.of(
            "unit",
            this,
            "type",
            StringUtils.capitalize(name),
            "N",
            name.toUpperCase(Locale.ROOT)));
    values.putAll(more);
    return new Part(name + ending, template, values);
  }
}
