package squats.rtl;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import squats.codebook.Bits;
import squats.codebook.Codebook;
import squats.codebook.Hashed;
import squats.encoder.Model;
import squats.encoder.Packets;
import squats.files.OutputDirectory;
import squats.files.Sink;
import squats.render.Templates;

/** Writes a design's RTL. The same design gives the same bytes. */
public final class Generator {
  private Generator() {}

  /** Drafts the modules, the ROM images and the file list; the caller commits them. */
  public static void write(Model model, OutputDirectory out) {
    Core core = new Core(model.design());
    Map<String, Object> values = values(model);
    modules(core)
        .forEach(
            (module, template) -> {
              values.put("module", module);
              out.write(
                  module + ".v",
                  withoutNamesake(module, Templates.render("rtl/" + template + ".v", values)));
            });
    for (int sensor = 0; sensor < core.romImages().size(); sensor++) {
      try (Sink image = out.open(core.romImage(sensor))) {
        for (long address = 0; address < core.romWords(); address++) {
          image.print(Bits.hex(word(model, core, sensor, address), core.wordBits()) + "\n");
        }
      }
    }
    out.write(core.name() + ".f", String.join("\n", sources(model)) + "\n");
  }

  /** The synthesizable files, each after those that it needs. */
  public static List<String> sources(Model model) {
    return modules(new Core(model.design())).keySet().stream()
        .map(module -> module + ".v")
        .toList();
  }

  /** What every Verilog template can use. */
  public static Map<String, Object> values(Core core) {
    return Map.of("core", core, "v", new Verilog());
  }

  /** The same, and what depends on the codewords; the map may be added to. */
  public static Map<String, Object> values(Model model) {
    Core core = new Core(model.design());
    Map<String, Object> values = new HashMap<>(values(core));
    values.put("fingerprint", model.fingerprint());
    if (model.codebook().drawn() instanceof Hashed hashed) {
      values.put("hash", hashed);
    }
    if (core.framed()) {
      values.putAll(Map.of("packets", Packets.of(model), "packetMark", Packets.MARK));
    }
    if (core.stored() && !core.imaged()) {
      Map<Long, long[]> words = new TreeMap<>();
      for (int sensor = 0; sensor < core.sensors(); sensor++) {
        for (long address = 0; address < core.romWords(); address++) {
          words.put(
              (long) sensor << core.positionBits() | address, word(model, core, sensor, address));
        }
      }
      values.put("words", words);
    }
    return values;
  }

  /** Each module's template. */
  private static Map<String, String> modules(Core core) {
    Map<String, String> modules = new LinkedHashMap<>();
    BiConsumer<Boolean, String> part =
        (needed, name) -> {
          if (needed) {
            modules.put(core.module(name), name);
          }
        };
    part.accept(true, "delay");
    part.accept(core.options().frameSync(), "sync");
    modules.put(core.module("adc"), "adc-" + core.port());
    part.accept(core.options().thresholdPort(), "squelch");
    part.accept(core.frame().groups() > 1, "groups");
    part.accept(core.levelGroupBits() > 0, "counts");
    part.accept(core.levelGroupBits() > 0, "spread");
    part.accept(true, "framer");
    part.accept(!core.stored(), "onehot");
    part.accept(core.stored() && !core.imaged(), "table");
    modules.put(core.module("codebook"), core.stored() ? "codebook-stored" : "codebook-hashed");
    part.accept(true, "register");
    modules.put(core.sensorModule(), "core");
    if (core.network()) {
      part.accept(true, "counter");
      part.accept(
          core.topology().nodes().stream().anyMatch(node -> core.topology().outOf(node).size() > 1),
          "fork");
      part.accept(true, "relay");
      modules.put(core.sourceModule(), "network");
    }
    part.accept(core.buffered(), "dropper");
    part.accept(core.buffered(), "fifo");
    part.accept(core.framed(), "packer");
    if (core.outputStage()) {
      modules.put(core.name(), "output");
    }
    return modules;
  }

  private static long[] word(Model model, Core core, int sensor, long address) {
    Codebook codebook = model.codebook().drawn();
    return codebook.word(codebook.shape().event(sensor * core.romWords() + address));
  }

  /** Renames a wire that happens to have its module's name, which Verilator warns of. */
  private static String withoutNamesake(String module, String text) {
    if (!Pattern.compile("(?m)^  wire (\\[[^]]*] )?(\\w+, )*" + module + "\\b")
        .matcher(text)
        .find()) {
      return text;
    }
    Pattern use = Pattern.compile("(?<![\\w.])" + module + "\\b");
    return text.lines()
        .map(
            line ->
                line.matches("\\s*(//|module ).*")
                    ? line
                    : use.matcher(line).replaceAll(module + "_net"))
        .collect(Collectors.joining("\n", "", "\n"));
  }
}
