package squats.hardware.rtl;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import squats.io.safe.OutputDirectory;
import squats.model.encode.Model;

/** Writes the Verilog of a network of chips: a top module and a file list for each node. */
public final class ChipGenerator {
  private static final List<String> OF_SENSORS =
      List.of("checksum", "tally", "sender", "starter", "loader");
  private static final List<String> OF_RELAYS =
      List.of("delay", "checksum", "tally", "sender", "store", "inlet", "hub");

  private ChipGenerator() {}

  /** Writes these nodes. The design's own file list names the files of them all. */
  public static void write(Model model, List<Chip> chips, OutputDirectory out) {
    Map<String, String> shared = new LinkedHashMap<>();
    for (Chip chip : chips) {
      shared.putAll(parts(chip));
      Map<String, Object> values = Generator.values(model);
      values.put("chip", chip);
      Generator.render(
          Map.of(chip.name(), chip.relay() ? "chips/relay" : "chips/sensor"), values, out);
      if (!chip.images().isEmpty()) {
        Generator.writeImage(model, chip.sensor(), out);
      }
      out.write(chip.name() + ".f", String.join("\n", sources(List.of(chip))) + "\n");
    }
    Generator.renderEncoder(new Core(model.design()), shared, Generator.values(model), out);
    out.write(model.design().name() + ".f", String.join("\n", sources(chips)) + "\n");
  }

  /** The files that these nodes need, each after those that it uses. */
  public static List<String> sources(List<Chip> chips) {
    return Stream.concat(
            chips.stream().flatMap(chip -> parts(chip).keySet().stream()),
            chips.stream().map(Chip::name))
        .distinct()
        .map(module -> module + ".v")
        .toList();
  }

  private static Map<String, String> parts(Chip chip) {
    Map<String, String> parts =
        chip.relay() ? new LinkedHashMap<>() : Generator.sensorModules(chip.core());
    for (String part : chip.relay() ? OF_RELAYS : OF_SENSORS) {
      parts.put(chip.module(part), (part.equals("delay") ? "rtl/" : "chips/") + part);
    }
    return parts;
  }
}
