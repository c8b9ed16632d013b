package squats.hardware.rtl;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import squats.io.safe.OutputDirectory;
import squats.model.link.Packets;

/** Writes an array's RTL: the top module with its wires, and the decoder. Each has a file list. */
public final class ArrayGenerator {
  private ArrayGenerator() {}

  /** Drafts the files; the caller commits them. */
  public static void write(ArrayCore core, OutputDirectory out) {
    Generator.render(topModules(core), values(core), out);
    Generator.render(decoderModules(core), values(core), out);
    out.write(core.name() + ".f", String.join("\n", sources(core)) + "\n");
    out.write(core.module("decoder") + ".f", String.join("\n", decoderSources(core)) + "\n");
  }

  /** The top module's files, each after those that it needs. */
  public static List<String> sources(ArrayCore core) {
    return files(topModules(core));
  }

  public static List<String> decoderSources(ArrayCore core) {
    return files(decoderModules(core));
  }

  /** What an array's templates can use; the map may be added to. */
  public static Map<String, Object> values(ArrayCore core) {
    Map<String, Object> values = new HashMap<>(Generator.values(core));
    values.put("fingerprint", core.model().fingerprint());
    values.put("map", core.model().map());
    if (core.output().framed()) {
      values.put("packets", Packets.of(core.model()));
    }
    return values;
  }

  private static Map<String, String> topModules(ArrayCore core) {
    Map<String, String> modules = parts(core, core.model().map().sheets().wiresParts());
    modules.put(core.module("wires"), "array/wires");
    modules.put(core.module("keeper"), "array/keeper");
    if (!core.output().buffered()) {
      modules.put(core.module("slot"), "array/slot");
    }
    modules.putAll(Generator.outputModules(core));
    modules.put(core.name(), "array/top");
    return modules;
  }

  private static Map<String, String> decoderModules(ArrayCore core) {
    Map<String, String> modules = parts(core, core.model().map().sheets().decoderParts());
    modules.put(core.module("decoder"), "array/decoder");
    return modules;
  }

  private static Map<String, String> parts(ArrayCore core, List<String> parts) {
    Map<String, String> modules = new LinkedHashMap<>();
    parts.forEach(
        part -> modules.put(core.module(part), core.model().map().sheets().folder() + "/" + part));
    return modules;
  }

  private static List<String> files(Map<String, String> modules) {
    return modules.keySet().stream().map(module -> module + ".v").toList();
  }
}
